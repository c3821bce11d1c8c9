#pragma once

#include <string>

namespace isdnx::settings {

// [voicemail]: ITE-CD-005 16.
struct Voicemail {
  std::string number = "069";

  bool operator==(const Voicemail&) const = default;
};

}  // namespace isdnx::settings
