#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/core/bearer.hpp"
#include "stack/core/call_values.hpp"
#include "stack/core/cause.hpp"
#include "stack/q931/codec/channel_id.hpp"
#include "stack/q931/codec/code_points.hpp"
#include "stack/q931/codec/values.hpp"

namespace isdnx::q931 {

using Contents = OctetString<255>;

// How a value is spelt as an element's contents. `decode` gives none for a content error.
template <class Value>
struct Coding {
  std::optional<Value> (*decode)(Octets contents);
  Contents (*encode)(const Value& value);
};

// An element and the type of its value: `message.get(ie::cause)`, `list.add(ie::cause, cause)`.
template <class Value>
struct Element {
  ElementId id;
  const Coding<Value>* coding;

  constexpr operator ElementId() const { return id; }
};

namespace coding {
extern const Coding<Present> present;
extern const Coding<Octets> raw;
extern const Coding<std::string_view> text;
extern const Coding<Bearer> bearer;
extern const Coding<Cause> cause;
extern const Coding<CallIdentity> call_identity;
extern const Coding<State> call_state;
extern const Coding<ChannelId> channel;
extern const Coding<ProgressIndicator> progress;
extern const Coding<Notification> notification;
extern const Coding<DateTime> date_time;
extern const Coding<Number> called_number;
extern const Coding<Number> presented_number;
extern const Coding<Number> redirection_number;
extern const Coding<RedirectingNumber> redirecting_number;
extern const Coding<Subaddress> subaddress;
extern const Coding<RestartClass> restart_class;
extern const Coding<LowLayer> low_layer;
extern const Coding<HighLayer> high_layer;
extern const Coding<UserInformation> user_information;
extern const Coding<CongestionLevel> congestion_level;
extern const Coding<std::uint32_t> charged_units;
}  // namespace coding

// Values of type Octets and string_view point into the message that they were read from.
namespace ie {

inline constexpr Element<Bearer> bearer{{0, 0x04}, &coding::bearer};
inline constexpr Element<Cause> cause{{0, 0x08}, &coding::cause};
inline constexpr Element<CallIdentity> call_identity{{0, 0x10}, &coding::call_identity};
inline constexpr Element<State> call_state{{0, 0x14}, &coding::call_state};
inline constexpr Element<ChannelId> channel{{0, 0x18}, &coding::channel};
inline constexpr Element<Octets> facility{{0, 0x1C}, &coding::raw};
inline constexpr Element<ProgressIndicator> progress{{0, 0x1E}, &coding::progress};
inline constexpr Element<Notification> notification{{0, 0x27}, &coding::notification};
inline constexpr Element<std::string_view> display{{0, 0x28}, &coding::text};
inline constexpr Element<DateTime> date_time{{0, 0x29}, &coding::date_time};
inline constexpr Element<std::string_view> keypad{{0, 0x2C}, &coding::text};
inline constexpr Element<Number> connected_number{{0, 0x4C}, &coding::presented_number};
inline constexpr Element<Subaddress> connected_subaddress{{0, 0x4D}, &coding::subaddress};
inline constexpr Element<Number> calling_number{{0, 0x6C}, &coding::presented_number};
inline constexpr Element<Subaddress> calling_subaddress{{0, 0x6D}, &coding::subaddress};
inline constexpr Element<Number> called_number{{0, 0x70}, &coding::called_number};
inline constexpr Element<Subaddress> called_subaddress{{0, 0x71}, &coding::subaddress};
inline constexpr Element<RedirectingNumber> redirecting_number{{0, 0x74},
                                                               &coding::redirecting_number};
inline constexpr Element<Number> redirection_number{{0, 0x76}, &coding::redirection_number};
inline constexpr Element<RestartClass> restart_indicator{{0, 0x79}, &coding::restart_class};
inline constexpr Element<LowLayer> low_layer{{0, 0x7C}, &coding::low_layer};
inline constexpr Element<HighLayer> high_layer{{0, 0x7D}, &coding::high_layer};
inline constexpr Element<UserInformation> user_user{{0, 0x7E}, &coding::user_information};
inline constexpr Element<Present> more_data{{0, 0xA0}, &coding::present};
inline constexpr Element<Present> sending_complete{{0, 0xA1}, &coding::present};
inline constexpr Element<CongestionLevel> congestion_level{{0, 0xB0}, &coding::congestion_level};

// Telefónica's codeset 5: ITE-CD-005 11.1.2, 5.1.2 and 6. Units stop at 2^24 - 1.
inline constexpr Element<std::uint32_t> charged_units{{5, 0x1A}, &coding::charged_units};
inline constexpr Element<Number> national_connected_number{{5, 0x7C}, &coding::presented_number};
constexpr Element<Subaddress> national_connected_subaddress(Octet code = 0x7D) {
  return {{5, code}, &coding::subaddress};
}

}  // namespace ie
}  // namespace isdnx::q931
