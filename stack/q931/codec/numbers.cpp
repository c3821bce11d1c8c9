// Q.931 4.5.8 and 4.5.10, Q.951 5.4.1 and EN 300 207-1 7.2: the elements that hold a number.
#include <algorithm>

#include "stack/q931/codec/elements.hpp"

namespace isdnx::q931 {
namespace {

struct ReasonCode {
  DiversionReason reason;
  Octet code;
};

// The first row that matches counts, in either direction.
constexpr std::array<ReasonCode, 7> reason_codes{{
    {DiversionReason::busy, 0x1},
    {DiversionReason::no_reply, 0x2},
    {DiversionReason::not_reachable, 0x9},
    {DiversionReason::deflection_immediate, 0xA},
    {DiversionReason::deflection_alerting, 0xA},
    {DiversionReason::deflection_immediate, 0x4},
    {DiversionReason::unconditional, 0xF},
}};

// Reads octet 3, and 3a and 3b if they are there.
std::optional<RedirectingNumber> decode_with_reason(Octets contents) {
  const auto last = std::ranges::find_if(contents, [](Octet octet) { return octet >= 0x80; });
  const std::size_t header = last - contents.begin() + 1;
  if (last == contents.end() || header > 3) {
    return std::nullopt;
  }
  const auto digits = Digits::from(as_text(contents.subspan(header)));
  if (!digits || !std::ranges::all_of(*digits, [](char c) { return c >= ' ' && c <= '~'; })) {
    return std::nullopt;
  }
  RedirectingNumber result;
  result.number.digits = *digits;
  result.number.type = static_cast<NumberType>(contents[0] >> 4U & 7U);
  result.number.plan = static_cast<NumberingPlan>(contents[0] & 0x0FU);
  if (header >= 2) {
    // The reserved value must not reveal a number.
    const unsigned presentation = contents[1] >> 5U & 3U;
    result.number.presentation =
        presentation == 3 ? Presentation::restricted : static_cast<Presentation>(presentation);
    result.number.screening = static_cast<Screening>(contents[1] & 3U);
  }
  if (header == 3) {
    const auto* row = std::ranges::find(reason_codes, contents[2] & 0x0FU, &ReasonCode::code);
    result.reason = row == reason_codes.end() ? DiversionReason::unknown : row->reason;
  }
  return result;
}

std::optional<Number> decode_number(Octets contents) {
  const auto decoded = decode_with_reason(contents);
  return decoded ? std::optional{decoded->number} : std::nullopt;
}

Contents encode_number(const Number& number, std::initializer_list<Octet> extension) {
  Contents contents;
  contents.push_back(static_cast<Octet>(number.type) << 4U | static_cast<Octet>(number.plan));
  contents.append(extension);
  contents[contents.size() - 1] |= 0x80U;
  contents.append(as_octets(number.digits));
  return contents;
}

Octet presentation_bits(const Number& number) {
  return static_cast<Octet>(number.presentation) << 5U;
}

}  // namespace

const Coding<Number> coding::called_number{
    decode_number, [](const Number& number) { return encode_number(number, {}); }};

const Coding<Number> coding::presented_number{
    decode_number, [](const Number& number) {
      const Octet indicators = presentation_bits(number) | static_cast<Octet>(number.screening);
      return encode_number(number, {indicators});
    }};

const Coding<Number> coding::redirection_number{
    decode_number,
    [](const Number& number) { return encode_number(number, {presentation_bits(number)}); }};

const Coding<RedirectingNumber> coding::redirecting_number{
    decode_with_reason, [](const RedirectingNumber& value) {
      const auto* row = std::ranges::find(reason_codes, value.reason, &ReasonCode::reason);
      const Octet reason = row == reason_codes.end() ? 0 : row->code;
      return encode_number(value.number, {presentation_bits(value.number), reason});
    }};

}  // namespace isdnx::q931
