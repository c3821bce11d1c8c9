#pragma once

#include "services/call/signals.hpp"
#include "services/settings/basic_service.hpp"

namespace isdnx::call {

// A call's bearer service, and its teleservice if it has one (EN 300 196-1 table D.6). A voice call
// with no high layer compatibility is telephony.
settings::BasicServices basic_services_of(const Setup& setup);

}  // namespace isdnx::call
