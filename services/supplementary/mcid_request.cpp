#include "services/supplementary/mcid_request.hpp"

#include "services/supplementary/mcid.hpp"
#include "stack/isup/timers.hpp"

namespace isdnx::supplementary::mcid {
namespace {

struct Enquiry : call::Attachment {
  explicit Enquiry(call::Call& call) : t39{call.environment().clock, [&call] { call.present(); }} {}

  Timer t39;
  std::optional<call::Identity> answer;
};

bool names_somebody(const call::Identity& identity) {
  return identity.number && !identity.number->digits.empty();
}

}  // namespace

call::Verdict request_identity(call::Call& call, call::Setup& /*offered*/) {
  const call::Identity& calling = call.setup().calling;
  const settings::Trunk* const trunk = call.caller().trunk;
  if (trunk == nullptr || !trunk->carries_mcid() || !is_provided(call, call.callee()) ||
      (names_somebody(calling) && !calling.number->incomplete) ||
      call.attachments().find<Enquiry>() != nullptr) {
    return call::Verdict::go_on;
  }
  call.attachments().get<Enquiry>(call).t39.start(call.environment().durations[isup::t39]);
  call.calling_leg()->deliver(call::IdentityRequest{});
  return call::Verdict::handled;
}

// An answer that comes after T39 is still worth keeping. It also goes on its way, in case the call
// has since been diverted to an exchange that asked too.
call::Verdict take_identity(call::Call& call, call::Leg& /*from*/, call::MidCall& signal) {
  const auto* const response = std::get_if<call::IdentityResponse>(&signal);
  Enquiry* const enquiry = response != nullptr ? call.attachments().find<Enquiry>() : nullptr;
  if (enquiry == nullptr) {
    return call::Verdict::go_on;
  }
  if (names_somebody(response->calling)) {
    enquiry->answer = response->calling;
  }
  if (!enquiry->t39.running()) {
    return call::Verdict::go_on;
  }
  enquiry->t39.stop();
  call.present();
  return call::Verdict::handled;
}

const call::Identity& traced_caller(call::Call& call) {
  const Enquiry* const enquiry = call.attachments().find<Enquiry>();
  return enquiry != nullptr && enquiry->answer ? *enquiry->answer : call.setup().calling;
}

}  // namespace isdnx::supplementary::mcid
