#include "stack/core/number.hpp"

namespace isdnx {

std::string_view name_of(NumberType type) {
  switch (type) {
    case NumberType::unknown: return "unknown";
    case NumberType::international: return "international";
    case NumberType::national: return "national";
    case NumberType::network_specific: return "network specific";
    case NumberType::subscriber: return "subscriber";
    case NumberType::abbreviated: return "abbreviated";
  }
  return "reserved";
}

std::string_view name_of(NumberingPlan plan) {
  switch (plan) {
    case NumberingPlan::unknown: return "unknown";
    case NumberingPlan::isdn: return "E.164";
    case NumberingPlan::data: return "X.121";
    case NumberingPlan::telex: return "F.69";
    case NumberingPlan::national: return "national";
    case NumberingPlan::private_plan: return "private";
  }
  return "reserved";
}

std::string_view name_of(Presentation presentation) {
  switch (presentation) {
    case Presentation::allowed: return "allowed";
    case Presentation::restricted: return "restricted";
    case Presentation::not_available: return "not available";
  }
  return "reserved";
}

std::string_view name_of(Screening screening) {
  switch (screening) {
    case Screening::user_not_screened: return "user provided, not screened";
    case Screening::user_verified: return "user provided, verified";
    case Screening::user_failed: return "user provided, failed screening";
    case Screening::network_provided: return "network provided";
  }
  return "reserved";
}

}  // namespace isdnx
