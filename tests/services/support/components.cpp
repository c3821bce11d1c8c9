#include "tests/services/support/components.hpp"

#include "tests/services/support/terminal.hpp"

namespace isdnx::test {
namespace {

std::string small_integer(Octet tag, int value) { return ber(tag, fmt::format("{:02x}", value)); }

}  // namespace

std::string ber(Octet tag, std::string_view contents) { return element(tag, contents); }

std::string invoke(int id, int operation, std::string_view argument) {
  return ber(0xA1, small_integer(2, id) + small_integer(2, operation) + std::string{argument});
}

std::string result(int id) { return ber(0xA2, small_integer(2, id)); }

std::string error(int id, int value) {
  return ber(0xA3, small_integer(2, id) + small_integer(2, value));
}

std::string facility_with(std::string_view components) {
  return element(0x1C, fmt::format("91 {}", components));
}

std::string party(std::string_view digits) { return ber(0x80, fmt::format("'{}'", digits)); }

std::string national_party(std::string_view digits) {
  return ber(0xA1, "0a 01 02" + ber(0x12, fmt::format("'{}'", digits)));
}

std::string rose_address(std::string_view digits, std::string_view subaddress) {
  const std::string specified = ber(0x30, ber(0x04, fmt::format("'{}'", subaddress)));
  return ber(0x30, party(digits) + (subaddress.empty() ? "" : specified));
}

std::string deflection_to(std::string_view digits, std::string_view rest) {
  return facility_with(invoke(1, 13, ber(0x30, rose_address(digits) + std::string{rest})));
}

std::string cug_call(std::optional<int> index, bool outgoing_access) {
  const std::string fields =
      (outgoing_access ? "81 01 ff " : "") + (index ? small_integer(0x82, *index) : "");
  return facility_with(invoke(1, 2, ber(0x30, fields)));
}

ReceivedMatcher Invokes(int operation, std::string_view argument) {
  return testing::AllOf(Has("91 a1"), Has(small_integer(2, operation) + std::string{argument}));
}

void forward(TestExchange& exchange, std::string_view number, store::Kind kind,
             std::string_view target) {
  exchange.store().restore({{Digits{number}, kind}, Digits{target}});
}

}  // namespace isdnx::test
