#pragma once

#include "services/interworking/dss1/access.hpp"

// EN 300 745: the indication, of which the voicemail service is the only controlling user.
namespace isdnx::functional::message_waiting {

call::Verdict write_notice(dss1::Access& access, const call::Notice& notice);

}  // namespace isdnx::functional::message_waiting
