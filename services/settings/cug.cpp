#include "services/settings/cug.hpp"

#include "services/settings/subscription.hpp"

namespace isdnx::settings {

CugAccess Cug::access_of(std::string_view number, BasicServices of_call) const {
  CugAccess access{preferential, outgoing_access, incoming_access};
  for (const CugException& other : exceptions) {
    if (covers(other.numbers, number) && other.basic_services.covers(of_call)) {
      access = {other.preferential, other.outgoing_access, other.incoming_access};
    }
  }
  return access;
}

}  // namespace isdnx::settings
