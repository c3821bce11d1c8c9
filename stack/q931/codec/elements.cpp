#include "stack/q931/codec/elements.hpp"

#include <algorithm>

namespace isdnx::q931 {
namespace {

constexpr Octet units_follow = 0xC4;  // ITE-CD-005 figure (11)6, octet 3

template <class Value, std::size_t Least>
std::optional<Value> decode_carried(Octets contents) {
  return contents.size() < Least ? std::nullopt : Value::from(contents);
}

template <class Value>
Contents encode_carried(const Value& value) {
  return Contents{Octets{value}};
}

// An enumeration in the low bits of one octet, which must be a value that has a name.
template <class Value, Octet Mask>
std::optional<Value> decode_named(Octets contents) {
  if (contents.empty()) {
    return std::nullopt;
  }
  const auto value = static_cast<Value>(contents[0] & Mask);
  return name_of(value).empty() ? std::nullopt : std::optional{value};
}

template <class Value, Octet HighBits>
Contents encode_named(const Value& value) {
  return {static_cast<Octet>(HighBits | static_cast<Octet>(value))};
}

std::optional<Subaddress> decode_subaddress(Octets contents) {
  // The type is NSAP or user-specified.
  return contents.empty() || (contents[0] & 0x50U) != 0 ? std::nullopt
                                                        : decode_carried<Subaddress, 2>(contents);
}

std::optional<ProgressIndicator> decode_progress(Octets contents) {
  if (contents.size() != 2) {
    return std::nullopt;
  }
  return ProgressIndicator{.description = static_cast<ProgressDescription>(contents[1] & 0x7FU),
                           .location = static_cast<Location>(contents[0] & 0x0FU),
                           .coding_standard = static_cast<Octet>(contents[0] >> 5U & 3U)};
}

Contents encode_progress(const ProgressIndicator& value) {
  return {
      static_cast<Octet>(0x80U | value.coding_standard << 5U | static_cast<Octet>(value.location)),
      static_cast<Octet>(0x80U | static_cast<Octet>(value.description))};
}

std::optional<DateTime> decode_date_time(Octets contents) {
  // The time of day may be left out, from the seconds upwards.
  std::array<Octet, 6> fields{};
  if (contents.size() < 3 || contents.size() > fields.size()) {
    return std::nullopt;
  }
  std::ranges::copy(contents, fields.begin());
  const auto [year, month, day, hour, minute, second] = fields;
  if (month < 1 || month > 12 || day < 1 || day > 31 || hour > 23 || minute > 59) {
    return std::nullopt;
  }
  return DateTime{year,   month,
                  day,    hour,
                  minute, contents.size() == fields.size() ? std::optional{second} : std::nullopt};
}

Contents encode_date_time(const DateTime& value) {
  Contents contents{value.year, value.month, value.day, value.hour, value.minute};
  if (value.second) {
    contents.push_back(*value.second);
  }
  return contents;
}

std::optional<std::uint32_t> decode_units(Octets contents) {
  if (contents.size() < 2 || contents.size() > 4 || contents[0] != units_follow) {
    return std::nullopt;
  }
  std::uint32_t units = 0;
  for (const Octet octet : contents.subspan(1)) {
    units = units << 8U | octet;
  }
  return units;
}

Contents encode_units(const std::uint32_t& value) {
  const std::uint32_t units = std::min(value, 0xFFFFFFU);
  Contents contents{units_follow};
  for (const unsigned shift : {16U, 8U, 0U}) {
    if (units >> shift != 0 || shift == 0) {
      contents.push_back(units >> shift);
    }
  }
  return contents;
}

}  // namespace

namespace coding {

const Coding<Present> present{[](Octets) { return std::optional{Present{}}; },
                              [](const Present&) { return Contents{}; }};

const Coding<Octets> raw{
    [](Octets contents) { return contents.empty() ? std::nullopt : std::optional{contents}; },
    encode_carried<Octets>};

const Coding<std::string_view> text{
    [](Octets contents) { return std::optional{as_text(contents)}; },
    [](const std::string_view& value) { return Contents{as_octets(value)}; }};

const Coding<Bearer> bearer{Bearer::decode,
                            [](const Bearer& value) { return Contents{value.contents()}; }};

const Coding<Cause> cause{decode_cause,
                          [](const Cause& value) { return encode_carried(isdnx::encode(value)); }};

// Q.931 5.8.7.2: one that is too long is cut short, not refused.
const Coding<CallIdentity> call_identity{
    [](Octets contents) { return std::optional{CallIdentity{contents}}; },
    encode_carried<CallIdentity>};

const Coding<State> call_state{decode_named<State, 0x3F>, encode_named<State, 0>};
const Coding<ProgressIndicator> progress{decode_progress, encode_progress};
const Coding<Notification> notification{decode_named<Notification, 0x7F>,
                                        encode_named<Notification, 0x80>};
const Coding<DateTime> date_time{decode_date_time, encode_date_time};
const Coding<Subaddress> subaddress{decode_subaddress, encode_carried<Subaddress>};
const Coding<RestartClass> restart_class{decode_named<RestartClass, 0x07>,
                                         encode_named<RestartClass, 0x80>};
const Coding<LowLayer> low_layer{decode_carried<LowLayer, 2>, encode_carried<LowLayer>};
const Coding<HighLayer> high_layer{decode_carried<HighLayer, 2>, encode_carried<HighLayer>};
const Coding<UserInformation> user_information{decode_carried<UserInformation, 1>,
                                               encode_carried<UserInformation>};
const Coding<CongestionLevel> congestion_level{decode_named<CongestionLevel, 0x0F>,
                                               encode_named<CongestionLevel, 0>};
const Coding<std::uint32_t> charged_units{decode_units, encode_units};

}  // namespace coding
}  // namespace isdnx::q931
