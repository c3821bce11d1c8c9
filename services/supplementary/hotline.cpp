#include "services/supplementary/hotline.hpp"

#include "services/call/switchboard.hpp"
#include "services/supplementary/timers.hpp"

namespace isdnx::supplementary::hotline {
namespace {

using call::Call;
using settings::Service;

struct Declined : call::Attachment {};

const store::Registration* destination_of(Call& call) {
  if (call.state() != call::State::dialling || !call.setup().called.digits.empty() ||
      call.attachments().find<Declined>() != nullptr) {
    return nullptr;
  }
  return call.switchboard().store().registrations().find(call.caller().number, store::Kind::hotline,
                                                         call.basic_services());
}

// 10.2: with none registered, the caller's own subaddress counts as on any call.
void address(call::Setup& setup, const store::Registration& destination) {
  setup.called = {.digits = destination.target, .type = destination.target_type};
  setup.complete = true;
  if (!destination.subaddress.empty()) {
    setup.called_subaddress = destination.subaddress;
  }
}

class Delay : public call::Attachment {
 public:
  explicit Delay(Call& call) : t3ld_{call.environment().clock, [&call] { expire(call); }} {
    t3ld_.start(call.environment().durations[t3ld]);
  }

 private:
  static void expire(Call& call) {
    if (const store::Registration* const destination = destination_of(call)) {
      address(call.setup(), *destination);
      call.on_digits({}, true);
    }
  }

  Timer t3ld_;
};

}  // namespace

bool is_offered_on(const settings::Settings& settings, std::string_view span) {
  const settings::Span* const found = settings::find_named(settings.spans, span);
  return found != nullptr && hal::is_basic(found->type);
}

call::Verdict supply_number(Call& call) {
  const store::Registration* const destination = destination_of(call);
  if (destination == nullptr ||
      !is_offered_on(call.plan().settings(), call.calling_leg()->line())) {
    return call::Verdict::go_on;
  }
  const bool delayed = call.subscribes(call.caller(), Service::hotline_delayed);
  // A user who says that no digits will come need not be waited for.
  if (call.subscribes(call.caller(), Service::hotline_immediate) ||
      (delayed && call.setup().complete)) {
    address(call.setup(), *destination);
  } else if (delayed) {
    call.attachments().get<Delay>(call);
  }
  return call::Verdict::go_on;
}

void decline(Call& call) { call.attachments().get<Declined>(); }

}  // namespace isdnx::supplementary::hotline
