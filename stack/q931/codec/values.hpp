#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"
#include "stack/core/time.hpp"

namespace isdnx::q931 {

// The value of an element that says all by being there.
struct Present {};

// Q.931 4.5.6. Empty is the null identity.
using CallIdentity = OctetString<8>;

// Q.931 4.5.25.
enum class RestartClass : Octet {
  indicated_channels = 0,
  single_interface = 6,
  all_interfaces = 7
};

// Q.931 4.5.14.
enum class CongestionLevel : Octet { receiver_ready = 0, receiver_not_ready = 15 };

// EN 300 207-1 7.2.2.
struct RedirectingNumber {
  Number number;
  DiversionReason reason = DiversionReason::unknown;

  bool operator==(const RedirectingNumber&) const = default;
};

// Q.931 4.5.15. The year has two digits.
struct DateTime {
  Octet year = 0;
  Octet month = 1;
  Octet day = 1;
  Octet hour = 0;
  Octet minute = 0;
  std::optional<Octet> second;

  // To the minute, as EN 300 403-1 sends it.
  static DateTime at(WallTime time, std::chrono::seconds utc_offset);

  bool operator==(const DateTime&) const = default;
};

// Q.931 4.5.17, octet 4.
enum class Teleservice : Octet {
  telephony = 0x01,
  fax_group_3 = 0x04,
  fax_group_4 = 0x21,
  mixed_mode = 0x24,
  processable_mode = 0x28,
  teletex = 0x31,
  videotex = 0x32,
  interworking_videotex = 0x33,
  telex = 0x35,
  message_handling = 0x38,
  osi_application = 0x41,
  file_transfer = 0x42,
  maintenance = 0x5E,
  management = 0x5F,
  videotelephony = 0x60,
  videoconference = 0x61,
  audiographic_conference = 0x62,
};

// None unless the element has the ITU's coding.
std::optional<Teleservice> teleservice_of(const HighLayer& high_layer);
HighLayer high_layer_for(Teleservice teleservice);

// A user-specified subaddress of these IA5 characters. None unless there are 1 to 20.
std::optional<Subaddress> user_subaddress(std::string_view text);
// The characters of a user-specified subaddress, or of an NSAP one in the local IA5 format.
std::optional<std::string_view> text_of(const Subaddress& subaddress);

std::string_view name_of(RestartClass restart_class);
std::string_view name_of(CongestionLevel level);
std::string_view name_of(Teleservice teleservice);

}  // namespace isdnx::q931
