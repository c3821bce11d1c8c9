#include "services/functional/cug.hpp"

#include "services/functional/transport.hpp"
#include "services/interworking/dss1/callee.hpp"
#include "services/supplementary/cug.hpp"

namespace isdnx::functional::cug {
namespace {

using call::Verdict;

// The leg's invoke, whichever side sent it.
struct Invoked : call::Attachment {
  std::optional<rose::InvokeId> id;
};

// The values are the same. Any other says nothing about the group.
std::optional<call::CugError> meant_by(rose::ErrorValue error) {
  const bool known = error == rose::ErrorValue::not_subscribed ||
                     (error >= rose::ErrorValue::invalid_cug_index &&
                      error <= rose::ErrorValue::inconsistent_facility_and_class);
  return known ? std::optional{static_cast<call::CugError>(error)} : std::nullopt;
}

}  // namespace

void select(const Request& request, const rose::CugCall& selection) {
  dss1::AccessLeg& leg = *request.conversation.leg();
  leg.attachments.get<Invoked>().id = request.id;
  supplementary::cug::request(leg.call(), {selection.index, selection.outgoing_access});
}

Verdict write_setup(dss1::Callee& callee, const call::Setup& /*setup*/,
                    q931::ElementList& elements) {
  if (const auto group = supplementary::cug::offered(callee.call())) {
    callee.attachments.get<Invoked>().id = transport::add_invoke(
        callee, rose::CugCall{group->outgoing_access, group->index}, elements);
  }
  return Verdict::go_on;
}

// 1.5.2.2.3. A user who clears gets no error.
Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message, call::Release& release) {
  auto* const invoked = leg.attachments.find<Invoked>();
  const auto id = invoked != nullptr ? std::exchange(invoked->id, std::nullopt) : std::nullopt;
  if (id && leg.call().is_offered_on(leg)) {
    for_each_component(message, [&](const rose::Component& component) {
      const auto* const error = std::get_if<rose::Error>(&component);
      if (error != nullptr && error->id == id && !release.cug) {
        release.cug = meant_by(error->value);
      }
    });
  }
  return Verdict::go_on;
}

// 1.5.2.2.1.1.1. ALERTING or CONNECT ends the operation, unless a diversion meets a refusal later.
Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                       q931::ElementList& elements) {
  const auto* const invoked = leg.attachments.find<Invoked>();
  if (invoked == nullptr || !invoked->id || !leg.signalling().outgoing() ||
      leg.call().answered_at() || !leg.call().is_call()) {
    return Verdict::go_on;
  }
  if (release.cug || leg.signalling().state() != q931::State::call_delivered) {
    const auto error = release.cug ? static_cast<rose::ErrorValue>(*release.cug)
                                   : rose::ErrorValue::basic_service_not_provided;
    add_component(elements, rose::encode(rose::Error{*invoked->id, error}));
  }
  return Verdict::go_on;
}

}  // namespace isdnx::functional::cug
