#pragma once

#include <memory>

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// How calls come to the service: ITE-CD-005 16, 16.2.3 and 16.4.
namespace isdnx::voicemail {

class Server;

// The service's number. A call that was diverted to it leaves a message for the diverting number,
// and any other opens the caller's own mailbox.
std::unique_ptr<call::Destination> make_entrance(Server& server);
// Whether the exchange has that number: only while somebody subscribes.
bool has_entrance(const settings::Settings& settings);
// Why it would not take the call.
std::optional<CauseValue> refusal_at_entrance(const call::Call& call, const call::Setup& setup);

call::Verdict take_on_busy(call::Call& call, call::Release& release);
call::Verdict take_on_no_reply(call::Call& call);
call::Verdict take_on_refusal(call::Call& call, call::Release& release);
call::Verdict limit_waiting(call::Call& call);
call::Verdict withhold_connected(call::Call& call, call::Answer& answer);
call::Verdict remind_caller(call::Call& call);

}  // namespace isdnx::voicemail
