#include "services/supplementary/call_waiting.hpp"

#include <algorithm>

namespace isdnx::supplementary::call_waiting {
namespace {

struct Noticed : call::Attachment {
  bool alerted = false;  // for the present offer
};

}  // namespace

// 9.2: for telephony only.
call::Verdict permit(call::Call& call, call::Setup& offered) {
  offered.may_wait = call.subscribes(call.callee(), settings::Service::cw) &&
                     call.basic_services().contains(settings::BasicService::telephony);
  if (offered.may_wait) {
    call.attachments().get<Noticed>().alerted = false;
  }
  return call::Verdict::go_on;
}

call::Verdict tell_caller(call::Call& call, call::Progress& progress) {
  if (!call.setup().waiting || progress.kind != call::Progress::Kind::alerting) {
    return call::Verdict::go_on;
  }
  call.attachments().get<Noticed>().alerted = true;
  call::Notifications& notifications = progress.notifications;
  if (std::ranges::count(notifications, Notification::call_is_waiting) == 0 &&
      notifications.size() < call::Notifications::capacity()) {
    notifications.push_back(Notification::call_is_waiting);
  }
  return call::Verdict::go_on;
}

// 9.1.1.1 c: a user who was told of the call and released it has rejected it, whatever cause the
// terminal gave. The other causes are the network's own: the call was ignored, or the line failed.
call::Verdict report_rejection(call::Call& call, call::Release& release) {
  using enum CauseValue;
  const CauseValue cause = release.cause.value;
  if (call.setup().waiting && call.attachments().get<Noticed>().alerted && cause != no_answer &&
      cause != destination_out_of_order && cause != temporary_failure) {
    release.cause = {call_rejected, release.cause.location};
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::supplementary::call_waiting
