#include "services/supplementary/diversion_notices.hpp"

#include <algorithm>

#include "services/supplementary/diversion_options.hpp"
#include "services/supplementary/identification.hpp"

namespace isdnx::supplementary::diversion {
namespace {

using call::DiversionNotice;
using Option = DiversionNotice::Option;

struct Notices : call::Attachment {
  // Option A: not yet passed back, and void if the call returns to the user who was retained.
  std::optional<DiversionNotice> held;
  unsigned count_at_retained = 0;
  // All that a calling subscriber's exchange has learnt.
  std::optional<DiversionNotice> known;
};

unsigned count_of(const call::Call& call) {
  return call.setup().redirection ? call.setup().redirection->count : 0;
}

DiversionNotice* held_notice(call::Call& call) {
  auto* const notices = call.attachments().find<Notices>();
  const bool holds =
      notices != nullptr && notices->held && count_of(call) > notices->count_at_retained;
  return holds ? &*notices->held : nullptr;
}

Option option_for(settings::NotifyCaller notify) {
  switch (notify) {
    case settings::NotifyCaller::with_number: return Option::with_number;
    case settings::NotifyCaller::without_number: return Option::without_number;
    case settings::NotifyCaller::no: break;
  }
  return Option::not_allowed;
}

// 2.5.2.5.1.2 e i 2: the later diversion, under the stricter option.
DiversionNotice merged(const DiversionNotice& earlier, DiversionNotice later) {
  for (const Option strictest : {Option::not_allowed, Option::without_number, Option::unknown}) {
    if (earlier.option == strictest || later.option == strictest) {
      later.option = strictest;
      break;
    }
  }
  return later;
}

bool says_diverting(const call::Progress& progress) {
  const auto& all = progress.notifications;
  return std::ranges::find(all, Notification::call_is_diverting) != all.end();
}

void say_diverting(call::Progress& progress, bool says) {
  auto& all = progress.notifications;
  all.erase(std::remove(all.begin(), all.end(), Notification::call_is_diverting), all.end());
  if (says && all.size() < call::Notifications::static_capacity) {
    all.push_back(Notification::call_is_diverting);
  }
}

bool allows_notice(Option option) {
  return option == Option::with_number || option == Option::without_number;
}

void attach(call::Progress& progress, const DiversionNotice& notice) {
  progress.diversion = notice;
  say_diverting(progress, allows_notice(notice.option));
}

// ITE-CD-005 14.2.1: on its profile, a diverted call is like any other at both ends.
bool sees_diversions(const call::Party& party) {
  return party.subscriber->profile != settings::Profile::telefonica;
}

// A subscriber hears of the first diversion, and of later ones that end an alerting, unless any
// served user so far has forbidden it.
void reduce_for_subscriber(call::Call& call, call::Progress& progress) {
  if (call.caller().subscriber == nullptr || (!progress.diversion && !says_diverting(progress))) {
    return;
  }
  auto& known = call.attachments().get<Notices>().known;
  bool is_news = true;
  if (const auto& notice = progress.diversion) {
    is_news = (allows_notice(notice->option) || says_diverting(progress)) &&
              (!known || notice->reason == DiversionReason::no_reply ||
               notice->reason == DiversionReason::deflection_alerting);
    known = known ? merged(*known, *notice) : *notice;
  }
  const bool forbidden = known && known->option == Option::not_allowed;
  say_diverting(progress, is_news && !forbidden && sees_diversions(call.caller()));
}

void report_notice(call::Call& call, const DiversionNotice& notice) {
  call::Progress progress;
  attach(progress, notice);
  reduce_for_subscriber(call, progress);
  call.report(progress);
}

DiversionNotice take_held(call::Call& call) {
  return *std::exchange(call.attachments().find<Notices>()->held, std::nullopt);
}

bool may_divert(const call::Call& call, const Forwarding& forwarding) {
  return active(call, call.callee(), forwarding) != nullptr ||
         call.subscribes(call.callee(), settings::Service::cd);
}

bool ends_diverted_call(const call::Call& call) {
  return call.callee().subscriber != nullptr && call.setup().redirection;
}

}  // namespace

void tell_served_user(call::Call& call, DiversionReason reason) {
  call::CallForwarded notice{reason, call.basic_services(), call.setup()};
  identification::present_caller(call, notice.setup);
  present_redirection(call, notice.setup);
  call.destination().tell(notice);
}

void tell_caller(call::Call& call, DiversionReason reason, settings::NotifyCaller option,
                 const Number& target, bool retained) {
  DiversionNotice notice{reason, option_for(option)};
  if (!target.digits.empty()) {
    notice.target = call.plan().analyse(target).number;
  }
  if (DiversionNotice* const held = held_notice(call)) {
    *held = merged(*held, notice);
    return;
  }
  auto& notices = call.attachments().get<Notices>();
  notices.held = retained ? std::optional{notice} : std::nullopt;
  notices.count_at_retained = count_of(call);
  if (!retained) {
    report_notice(call, notice);
  }
}

// 2.5.2.5.1.2 c iii: the early ACM does not wait for the user's response.
call::Verdict warn_early(call::Call& call) {
  if (call.plan().settings().diversion.acm == settings::AcmMethod::early &&
      call.caller().trunk != nullptr && held_notice(call) == nullptr &&
      (may_divert(call, cfb) || may_divert(call, cfnr))) {
    call.report({.may_divert = true});
  }
  return call::Verdict::go_on;
}

call::Verdict present_redirection(call::Call& call, call::Setup& offered) {
  if (call.callee().subscriber == nullptr || !offered.redirection) {
    return call::Verdict::go_on;
  }
  if (!sees_diversions(call.callee())) {
    offered.redirection.reset();
    return call::Verdict::go_on;
  }
  call::Redirection& redirection = *offered.redirection;
  for (auto* const number : {&redirection.redirecting, &redirection.original_called}) {
    if (*number &&
        (redirection.restricted || (*number)->presentation == Presentation::restricted)) {
      *number = Number{.plan = NumberingPlan::unknown, .presentation = Presentation::restricted};
    } else if (*number && (*number)->presentation == Presentation::not_available) {
      number->reset();
    }
  }
  return call::Verdict::go_on;
}

call::Verdict follow_progress(call::Call& call, call::Progress& progress) {
  const bool alerts = progress.kind == call::Progress::Kind::alerting;
  if (alerts && call.callee().subscriber != nullptr) {
    progress.may_divert = may_divert(call, cfnr);
  }
  // 2.5.2.5.1.1.
  if (alerts && (ends_diverted_call(call) || progress.diverted_to)) {
    progress.diverted_to = call.subscribes(call.callee(), settings::Service::colr)
                               ? Presentation::restricted
                               : progress.diverted_to.value_or(Presentation::allowed);
  }
  if (DiversionNotice* const held = held_notice(call)) {
    if (progress.diversion) {
      *held = merged(*held, *progress.diversion);
    }
    if (!alerts) {
      return call::Verdict::handled;
    }
    attach(progress, take_held(call));
  }
  reduce_for_subscriber(call, progress);
  return call::Verdict::go_on;
}

call::Verdict follow_answer(call::Call& call, call::Answer& answer) {
  // 2.5.2.5.1.2 e iii and iv.
  if (held_notice(call) != nullptr) {
    report_notice(call, take_held(call));
  }
  // 2.6.3 and 2.6.4: what holds for the connected number holds for the redirection number.
  const auto* const notices = call.attachments().find<Notices>();
  const bool told_subscriber = notices != nullptr && notices->known;
  if (ends_diverted_call(call) || told_subscriber || answer.diverted_to) {
    const auto& connected = answer.connected.number;
    if (connected && connected->presentation == Presentation::restricted) {
      answer.diverted_to = Presentation::restricted;
    } else if (connected && !answer.diverted_to) {
      answer.diverted_to = connected->presentation;
    }
  }
  return call::Verdict::go_on;
}

std::optional<Number> shown_target(call::Call& call, std::optional<Presentation> diverted_to) {
  const auto* const notices = call.attachments().find<Notices>();
  if (!diverted_to || notices == nullptr || !notices->known ||
      notices->known->option != Option::with_number || !sees_diversions(call.caller())) {
    return std::nullopt;
  }
  std::optional<Number> target = notices->known->target;
  if (!target || target->digits.empty()) {
    return Number{.plan = NumberingPlan::unknown, .presentation = Presentation::not_available};
  }
  if (diverted_to != Presentation::allowed &&
      !call.subscribes(call.caller(), settings::Service::colp_override)) {
    return Number{.plan = NumberingPlan::unknown, .presentation = *diverted_to};
  }
  target->presentation = *diverted_to;
  return target;
}

bool needs_reminder(const call::Call& call) {
  return std::ranges::any_of(std::array{cfu, cfb, cfnr}, [&call](const Forwarding& forwarding) {
    return active(call, call.caller(), forwarding) != nullptr &&
           options_of(call, call.caller(), forwarding.service).remind;
  });
}

}  // namespace isdnx::supplementary::diversion
