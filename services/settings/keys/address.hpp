#pragma once

#include "hal/sctp/address.hpp"
#include "services/settings/file/readers.hpp"

namespace isdnx::settings {

inline Reader<std::string> ip_address() {
  return {[](const Value& value) -> std::optional<std::string> {
    constexpr std::string_view wanted = "an IP address in digits, without a port";
    auto text = read_scalar(value, wanted);
    if (text && !hal::parse_address(*text)) {
      return refuse(value, wanted);
    }
    return text;
  }};
}

}  // namespace isdnx::settings
