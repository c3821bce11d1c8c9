#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "services/call/plan.hpp"
#include "services/store/registration.hpp"

// Tries a call out. The call model and the services are the exchange's own; only the lines, the
// store and the clock are stand-ins, so nothing rings and nothing is written.
namespace isdnx::rehearsal {

// What the first destination that is offered the call does. Those after it answer.
enum class Reaction : Octet { answers, is_busy, does_not_answer };

// A destination that the call came to: a subscriber, a trunk, or else a service of the exchange.
struct Stop {
  call::Party party;
  call::Setup setup;
  std::optional<call::Setup> offered;  // what it would be given; none if the call did not stay
};

struct Outcome {
  call::Party caller;
  call::Setup setup;  // once the caller's services have acted
  Number dialled;     // national or international
  std::vector<Stop> stops;
  std::optional<call::Answer> answer;    // as the caller would be given it
  std::optional<call::Release> release;  // neither: it goes on ringing
};

class Rehearsal {
 public:
  Rehearsal(const settings::Settings& settings, std::vector<store::Registration> registrations);

  // Parties refer to its settings.
  const call::Plan& plan() const { return *plan_; }

  // `line` is the caller's span or trunk.
  Outcome place(call::Party caller, const std::string& line, const call::Setup& setup,
                Reaction reaction) const;

 private:
  std::shared_ptr<call::Plan> plan_;
  std::vector<store::Registration> registrations_;
};

}  // namespace isdnx::rehearsal
