#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

Keys<Voicemail> voicemail_keys() {
  return {
      {"number", &Voicemail::number, digits(1, 15)},
  };
}

}  // namespace isdnx::settings
