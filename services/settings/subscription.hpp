#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/basic_service.hpp"

namespace isdnx::settings {

enum class Service : std::uint8_t {
  clip,
  clip_override,
  clir,
  no_screening,
  colp,
  colp_override,
  colr,
  sub,
  cw,
  hold,
  hotline_immediate,
  hotline_delayed,
  aoc_s,
  aoc_d,
  aoc_e,
  uus3,
  cfu,
  cfb,
  cfnr,
  cd,
  mcid,
  voicemail,
};

// Whether `number` is one of those that `pattern` stands for, where x is any digit. It may
// be a pattern itself, and then they all must be.
bool matches(std::string_view pattern, std::string_view number);
// The same for a list of patterns, where an empty list stands for every number.
bool covers(const std::vector<std::string>& patterns, std::string_view number);

struct Subscription {
  Service service = Service::clip;
  std::vector<std::string> numbers;  // patterns; empty: all of the subscriber's
  BasicServices basic_services = BasicServices::all();

  bool operator==(const Subscription&) const = default;
};

// Whether a subscription to `held` gives `wanted`: cw implies hold, and aoc-d implies aoc-e.
constexpr bool gives(Service held, Service wanted) {
  return held == wanted || (held == Service::cw && wanted == Service::hold) ||
         (held == Service::aoc_d && wanted == Service::aoc_e);
}

}  // namespace isdnx::settings
