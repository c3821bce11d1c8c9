#include "tests/services/support/isup_received.hpp"

#include <fmt/core.h>

#include "stack/isup/describe.hpp"
#include "tests/services/support/terminal.hpp"

namespace isdnx::test {
namespace {

MATCHER_P(IsNamed, acronym, "is " + acronym) {
  return !arg.octets.empty() && name_of(arg.parsed().message.type) == acronym;
}

MATCHER_P2(HoldsParameter, code, contents,
           fmt::format("{} parameter {:02x} {}", negation ? "lacks" : "has",
                       static_cast<Octet>(code), contents.value_or(""))) {
  const isup::Parsed parsed = arg.parsed();
  bool found = false;
  for (const isup::Parameter present : parsed.message.parameters) {
    found |= present.code == code && (!contents || to_hex(present.contents) == *contents);
  }
  return found;
}

}  // namespace

void PrintTo(const IsupReceived& received, std::ostream* out) {
  if (received.octets.empty()) {
    *out << "nothing";
    return;
  }
  const Description description = isup::describe(received.octets);
  *out << description.message << ' ' << to_hex(received.octets);
  for (const auto& [name, value] : description.fields) {
    *out << "\n    " << name << ": " << value;
  }
}

IsupMatcher IsNoIsup() { return testing::Field(&IsupReceived::octets, testing::IsEmpty()); }

IsupMatcher With(isup::Code code, std::string_view contents) {
  return HoldsParameter(code, std::optional{to_hex(hex(contents))});
}

IsupMatcher Without(isup::Code code) {
  return testing::Not(HoldsParameter(code, std::optional<std::string>{}));
}

IsupMatcher IsIsup(std::string_view acronym, const std::vector<IsupMatcher>& contents) {
  return testing::AllOf(IsNamed(std::string{acronym}), testing::AllOfArray(contents));
}

std::string address(Octet nature, Octet indicators, std::string_view signals) {
  const bool odd = signals.size() % 2 != 0;
  std::string contents = fmt::format("{:02x} {:02x} ", nature | (odd ? 0x80 : 0), indicators);
  for (std::size_t index = 0; index < signals.size(); index += 2) {
    contents += {index + 1 < signals.size() ? signals[index + 1] : '0', signals[index], ' '};
  }
  return contents;
}

std::string parameter(isup::Code code, std::string_view contents) {
  return element(static_cast<Octet>(code), contents);
}

}  // namespace isdnx::test
