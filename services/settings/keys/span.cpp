#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

Keys<Span> span_keys() {
  return {
      {"type", &Span::type, word(span_type_words), Need::required},
      {"dahdi", &Span::dahdi, whole(1, 1024)},
      {"hunt_downwards", &Span::hunt_downwards, flag()},
      {"exclusive_channel", &Span::exclusive_channel, flag()},
  };
}

}  // namespace isdnx::settings
