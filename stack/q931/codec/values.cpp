#include "stack/q931/codec/values.hpp"

namespace isdnx::q931 {
namespace {

constexpr Octet user_specified = 0xA0;
constexpr Octet nsap_in_ia5 = 0x50;  // X.213: the authority and format identifier
constexpr Octet itu_profile = 0x91;  // Q.931 4.5.17, octet 3

}  // namespace

DateTime DateTime::at(WallTime time, std::chrono::seconds utc_offset) {
  const WallTime local = time + utc_offset;
  const auto midnight = std::chrono::floor<std::chrono::days>(local);
  const std::chrono::year_month_day date{midnight};
  const auto minutes = std::chrono::floor<std::chrono::minutes>(local - midnight).count();
  return {.year = static_cast<Octet>(static_cast<int>(date.year()) % 100),
          .month = static_cast<Octet>(static_cast<unsigned>(date.month())),
          .day = static_cast<Octet>(static_cast<unsigned>(date.day())),
          .hour = static_cast<Octet>(minutes / 60),
          .minute = static_cast<Octet>(minutes % 60),
          .second = std::nullopt};
}

std::optional<Teleservice> teleservice_of(const HighLayer& high_layer) {
  if (high_layer.size() < 2 || (high_layer[0] & 0x60U) != 0) {
    return std::nullopt;
  }
  return static_cast<Teleservice>(high_layer[1] & 0x7FU);
}

HighLayer high_layer_for(Teleservice teleservice) {
  return {itu_profile, static_cast<Octet>(0x80U | static_cast<Octet>(teleservice))};
}

std::optional<Subaddress> user_subaddress(std::string_view text) {
  Subaddress subaddress{user_specified};
  return !text.empty() && subaddress.append(as_octets(text)) ? std::optional{subaddress}
                                                             : std::nullopt;
}

std::optional<std::string_view> text_of(const Subaddress& subaddress) {
  if (subaddress.size() < 2) {
    return std::nullopt;
  }
  if ((subaddress[0] & 0xF0U) == user_specified) {
    return as_text(subaddress.view().subspan(1));
  }
  return subaddress[1] == nsap_in_ia5 ? std::optional{as_text(subaddress.view().subspan(2))}
                                      : std::nullopt;
}

std::string_view name_of(RestartClass restart_class) {
  switch (restart_class) {
    case RestartClass::indicated_channels: return "indicated channels";
    case RestartClass::single_interface: return "single interface";
    case RestartClass::all_interfaces: return "all interfaces";
  }
  return {};
}

std::string_view name_of(CongestionLevel level) {
  switch (level) {
    case CongestionLevel::receiver_ready: return "receiver ready";
    case CongestionLevel::receiver_not_ready: return "receiver not ready";
  }
  return {};
}

std::string_view name_of(Teleservice teleservice) {
  using enum Teleservice;
  switch (teleservice) {
    case telephony: return "telephony";
    case fax_group_3: return "facsimile group 2 or 3";
    case fax_group_4: return "facsimile group 4";
    case mixed_mode: return "teletex, mixed mode";
    case processable_mode: return "teletex, processable mode";
    case teletex: return "teletex";
    case videotex: return "syntax-based videotex";
    case interworking_videotex: return "videotex through a gateway";
    case telex: return "telex";
    case message_handling: return "message handling";
    case osi_application: return "OSI application";
    case file_transfer: return "file transfer";
    case maintenance: return "maintenance";
    case management: return "management";
    case videotelephony: return "videotelephony";
    case videoconference: return "videoconference";
    case audiographic_conference: return "audiographic conference";
  }
  return {};
}

}  // namespace isdnx::q931
