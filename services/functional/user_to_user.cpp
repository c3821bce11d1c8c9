#include "services/functional/user_to_user.hpp"

#include <algorithm>

#include "services/functional/transport.hpp"
#include "services/interworking/dss1/callee.hpp"
#include "services/interworking/dss1/caller.hpp"

namespace isdnx::functional::user_to_user {
namespace {

using call::UusAnswer;
using call::UusRequest;
using call::Verdict;

using OpenInvoke = std::optional<rose::InvokeId>;

// The invokes of a leg that have yet to be answered: a caller's, or ours to a called user.
struct Open : call::Attachment {
  OpenInvoke service1;
  OpenInvoke service3;
};

// The same for service 3 during the call, when either user may ask.
struct DuringCall : call::Attachment {
  std::optional<Request> users;
  OpenInvoke ours;
};

// On the call: a called user has returned an error.
struct RefusedByUser : call::Attachment {};

void answer_caller(dss1::AccessLeg& caller, OpenInvoke& invoke, UusAnswer answer,
                   q931::ElementList& elements) {
  if (!invoke || answer == UusAnswer::none) {
    return;
  }
  const rose::InvokeId id = *invoke;
  invoke.reset();
  const bool by_user = caller.call().attachments().find<RefusedByUser>() != nullptr;
  add_component(elements, answer == UusAnswer::provided
                              ? rose::encode(rose::Result{id})
                              : rose::encode(rose::Error{
                                    id, by_user ? rose::ErrorValue::rejected_by_user
                                                : rose::ErrorValue::rejected_by_network}));
}

// Leaves `answer` as it is if the message has no reply.
void read_reply(dss1::AccessLeg& callee, const q931::Message& message, OpenInvoke invoke,
                UusAnswer& answer) {
  for_each_component(message, [&](const rose::Component& component) {
    const auto* const result = std::get_if<rose::Result>(&component);
    const auto* const error = std::get_if<rose::Error>(&component);
    if (result != nullptr && result->id == invoke) {
      answer = UusAnswer::provided;
    } else if (error != nullptr && error->id == invoke) {
      answer = UusAnswer::refused;
      callee.call().attachments().get<RefusedByUser>();
    }
  });
}

// ITE-CD-005 13.3: its users all have service 1, and no way to be asked.
bool takes_service_1_unasked(const dss1::Callee& callee) {
  return callee.profile() == settings::Profile::telefonica &&
         callee.call().setup().uus1 != UusRequest::none;
}

void ask_during_call(const Request& request, int service) {
  dss1::AccessLeg& leg = *request.conversation.leg();
  std::optional<Request>& waiting = leg.attachments.get<DuringCall>().users;
  if (service != 3 || leg.call().state() != call::State::active || waiting) {
    request.refuse(rose::ErrorValue::rejected_by_network);
  } else {
    waiting.emplace(request);
    leg.call().on_mid_call(leg, UusRequest::preferred);
  }
}

}  // namespace

void ask(const Request& request, const rose::UserUserService& argument) {
  dss1::AccessLeg& leg = *request.conversation.leg();
  if (request.carrier != q931::MessageType::setup) {
    ask_during_call(request, argument.service);
    return;
  }
  const UusRequest wish = argument.preferred ? UusRequest::preferred : UusRequest::required;
  if (argument.service == 1) {
    leg.call().setup().uus1 = wish;
    leg.attachments.get<Open>().service1 = request.id;
  } else if (argument.service == 3) {
    leg.call().setup().uus3 = wish;
    leg.attachments.get<Open>().service3 = request.id;
  } else {
    request.refuse(rose::ErrorValue::rejected_by_network);
    if (wish == UusRequest::required) {
      leg.call().release({{CauseValue::facility_not_implemented}});
    }
  }
}

Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                       q931::ElementList& elements) {
  if (auto* const open = caller.attachments.find<Open>()) {
    answer_caller(caller, open->service1, progress.uus1, elements);
  }
  return Verdict::go_on;
}

// A diversion may have dropped a request on the way.
Verdict write_answer(dss1::Caller& caller, const call::Answer& answer,
                     q931::ElementList& elements) {
  if (auto* const open = caller.attachments.find<Open>()) {
    answer_caller(caller, open->service1, std::max(answer.uus1, UusAnswer::refused), elements);
    answer_caller(caller, open->service3, std::max(answer.uus3, UusAnswer::refused), elements);
  }
  return Verdict::go_on;
}

Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                       q931::ElementList& elements) {
  using enum CauseValue;
  auto* const open = leg.signalling().outgoing() ? leg.attachments.find<Open>() : nullptr;
  const CauseValue cause = release.cause.value;
  if (open != nullptr && !release.cug &&
      (cause == facility_rejected || cause == facility_not_subscribed ||
       cause == facility_not_implemented)) {
    answer_caller(leg, open->service1, UusAnswer::refused, elements);
    answer_caller(leg, open->service3, UusAnswer::refused, elements);
  }
  return Verdict::go_on;
}

Verdict write_setup(dss1::Callee& callee, const call::Setup& setup, q931::ElementList& elements) {
  const auto ask_for = [&](int service, UusRequest wish, OpenInvoke Open::*invoke) {
    if (wish != UusRequest::none && callee.profile() == settings::Profile::etsi) {
      callee.attachments.get<Open>().*invoke = transport::add_invoke(
          callee, rose::UserUserService{service, wish == UusRequest::preferred}, elements);
    }
  };
  ask_for(1, setup.uus1, &Open::service1);
  ask_for(3, setup.uus3, &Open::service3);
  return Verdict::go_on;
}

Verdict read_progress(dss1::Callee& callee, const q931::Message& message,
                      call::Progress& progress) {
  if (const auto* const open = callee.attachments.find<Open>()) {
    read_reply(callee, message, open->service1, progress.uus1);
  } else if (progress.kind == call::Progress::Kind::alerting && takes_service_1_unasked(callee)) {
    progress.uus1 = UusAnswer::provided;
  }
  return Verdict::go_on;
}

Verdict read_answer(dss1::Callee& callee, const q931::Message& message, call::Answer& answer) {
  if (const auto* const open = callee.attachments.find<Open>()) {
    read_reply(callee, message, open->service1, answer.uus1);
    read_reply(callee, message, open->service3, answer.uus3);
  } else if (takes_service_1_unasked(callee)) {
    answer.uus1 = UusAnswer::provided;
  }
  return Verdict::go_on;
}

// A called user may refuse a required service by clearing.
Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message,
                      call::Release& /*release*/) {
  const auto* const open = leg.attachments.find<Open>();
  if (open != nullptr && !leg.signalling().outgoing()) {
    UusAnswer answer = UusAnswer::none;
    read_reply(leg, message, open->service1, answer);
    read_reply(leg, message, open->service3, answer);
  }
  return Verdict::go_on;
}

Verdict read_message(dss1::AccessLeg& leg, q931::Tei /*tei*/, const q931::Message& message) {
  UusAnswer answer = UusAnswer::none;
  if (const auto* const during = leg.attachments.find<DuringCall>()) {
    read_reply(leg, message, during->ours, answer);
  }
  if (answer != UusAnswer::none) {
    leg.call().on_mid_call(leg, answer);
  }
  return Verdict::go_on;
}

Verdict write_mid_call(dss1::AccessLeg& leg, const call::MidCall& signal) {
  if (std::holds_alternative<UusRequest>(signal)) {
    q931::ElementList elements;
    leg.attachments.get<DuringCall>().ours =
        transport::add_invoke(leg, rose::UserUserService{3, true}, elements);
    leg.signalling().facility(elements);
    return Verdict::handled;
  }
  const auto* const answer = std::get_if<UusAnswer>(&signal);
  auto* const during = answer != nullptr ? leg.attachments.find<DuringCall>() : nullptr;
  if (during == nullptr || !during->users) {
    return Verdict::go_on;
  }
  if (*answer == UusAnswer::provided) {
    during->users->accept();
  } else {
    during->users->refuse(*answer == UusAnswer::refused ? rose::ErrorValue::rejected_by_user
                                                        : rose::ErrorValue::rejected_by_network);
  }
  during->users.reset();
  return Verdict::handled;
}

}  // namespace isdnx::functional::user_to_user
