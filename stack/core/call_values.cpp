#include "stack/core/call_values.hpp"

namespace isdnx {

std::string_view name_of(ProgressDescription description) {
  switch (description) {
    case ProgressDescription::not_end_to_end_isdn: return "call is not end-to-end ISDN";
    case ProgressDescription::destination_not_isdn: return "destination is not ISDN";
    case ProgressDescription::origin_not_isdn: return "origin is not ISDN";
    case ProgressDescription::returned_to_isdn: return "call has returned to the ISDN";
    case ProgressDescription::service_changed: return "interworking has changed the service";
    case ProgressDescription::in_band: return "in-band information available";
  }
  return "reserved";
}

std::string_view name_of(Notification notification) {
  switch (notification) {
    case Notification::user_suspended: return "user suspended";
    case Notification::user_resumed: return "user resumed";
    case Notification::bearer_service_change: return "bearer service change";
    case Notification::call_is_waiting: return "call is a waiting call";
    case Notification::diversion_activated: return "diversion activated";
    case Notification::remote_hold: return "remote hold";
    case Notification::remote_retrieval: return "remote retrieval";
    case Notification::call_is_diverting: return "call is diverting";
  }
  return "other notification";
}

std::string_view name_of(DiversionReason reason) {
  switch (reason) {
    case DiversionReason::unknown: return "unknown";
    case DiversionReason::busy: return "user busy";
    case DiversionReason::no_reply: return "no reply";
    case DiversionReason::unconditional: return "unconditional";
    case DiversionReason::deflection_alerting: return "deflection during alerting";
    case DiversionReason::deflection_immediate: return "immediate deflection";
    case DiversionReason::not_reachable: return "mobile subscriber not reachable";
  }
  return "reserved";
}

}  // namespace isdnx
