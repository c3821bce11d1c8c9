#pragma once

#include <optional>
#include <string>
#include <vector>

#include "services/rehearsal/rehearsal.hpp"

// A rehearsed call in words.
namespace isdnx::rehearsal {

// "subscriber acme", "trunk madrid", "voicemail".
std::string name_of(const call::Party& party);
// "915550100 (national, network provided)", "withheld".
std::string shown_in_words(const std::optional<Number>& number);
// Where the call ends up: "goes to 915550300 at subscriber acme, by cfb".
std::string fate_of(const Outcome& outcome);

// The numbers as they leave for a destination, in its own spelling.
struct Sent {
  Number called;
  std::optional<Number> calling;
  std::optional<Number> additional_calling;
  std::optional<Number> redirecting;
};

// Of a stop that is offered the call.
Sent sent_to(const Stop& stop, const call::Party& caller, const call::Plan& plan);

struct Effect {
  std::string service;
  std::string words;
};

// The services that act on the call, in the order in which they do.
std::vector<Effect> effects_in(const Outcome& outcome, const call::Plan& plan);

}  // namespace isdnx::rehearsal
