#include "services/call/plan.hpp"

namespace isdnx::call {
namespace {

// Q.931 4.5.8 allows 20 digits; with a prefix, no E.164 number needs more.
constexpr std::size_t longest_number = 20;

bool is_dialable(std::string_view digits) {
  const std::size_t first = digits.starts_with('+') ? 1 : 0;
  return digits.size() <= longest_number &&
         digits.find_first_not_of("0123456789", first) == std::string_view::npos;
}

}  // namespace

void Plan::add(std::unique_ptr<Destination> destination, const std::vector<std::string>& numbers,
               const std::vector<std::string>& routes) {
  for (const std::string& number : numbers) {
    directory_.add_number(number, *destination);
  }
  for (const std::string& route : routes) {
    directory_.add_route(route, *destination);
  }
  destinations_.push_back(std::move(destination));
}

void Plan::add_short_code(std::unique_ptr<Destination> destination, std::string_view code) {
  short_codes_.add_number(code, *destination);
  destinations_.push_back(std::move(destination));
}

Analysis Plan::look_up(const Number& called, const Party& origin) const {
  using enum Analysis::Result;
  if (called.digits.empty()) {
    return {incomplete, called};
  }
  const Directory::Match match = directory_.find(written(called));
  if (match.number != nullptr && match.length >= match.route_length) {
    // Digits after a whole number count for nothing, as they would if dialled one by one.
    Analysis found{number, called, match.number, true};
    found.number.digits.truncate(match.length);
    return found;
  }
  const bool would_loop = match.route != nullptr && match.route_length == 0 &&
                          match.route->subscriber == origin.subscriber &&
                          match.route->trunk == origin.trunk;
  if (match.route != nullptr && !would_loop) {
    return {route, called, match.route, !match.open};
  }
  return {match.open ? incomplete : unallocated, called};
}

Analysis Plan::analyse(const Number& dialled, const Party& origin) const {
  using enum Analysis::Result;
  if (!is_dialable(dialled.digits)) {
    return {invalid, dialled};
  }
  const Directory::Match code = short_codes_.find(dialled.digits);
  if (code.number != nullptr && code.length == dialled.digits.size()) {
    return {number, national(dialled.digits), code.number, true};
  }

  Analysis analysis = look_up(numbering_.normalise(dialled), origin);
  // In a closed plan a subscriber number is the whole number, but some PBXs leave out the area.
  if (dialled.type == NumberType::subscriber && analysis.result != number) {
    Number local = national(settings_->exchange.area_code);
    local.digits.append(dialled.digits);
    const Analysis other = look_up(local, origin);
    if (other.result == number || (other.result == incomplete && analysis.result == unallocated)) {
      analysis = other;
    }
  }
  if (code.open) {
    analysis.settled = analysis.result == number;
    analysis.result = analysis.result == unallocated ? incomplete : analysis.result;
  }
  return analysis;
}

}  // namespace isdnx::call
