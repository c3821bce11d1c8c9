// Every operation that a user may invoke. A new one is a row here.

#include "services/functional/operations.hpp"

#include "services/functional/charging.hpp"
#include "services/functional/cug.hpp"
#include "services/functional/diversion.hpp"
#include "services/functional/forwarding.hpp"
#include "services/functional/mcid.hpp"
#include "services/functional/user_to_user.hpp"

namespace isdnx::functional {
namespace {

enum class Place : Octet {
  setup,
  call,       // any message of a call
  not_setup,  // it may wait for the disk, which the call's other requests cannot
};

struct Operation {
  bool (*is)(const rose::Argument& argument);
  void (*perform)(const Request& request, const rose::Argument& argument);
  Place place;
  rose::ErrorValue if_misplaced;
};

template <class Kind, void (*Perform)(const Request&, const Kind&)>
constexpr Operation row(Place place,
                        rose::ErrorValue if_misplaced = rose::ErrorValue::not_available) {
  return {[](const rose::Argument& argument) { return std::holds_alternative<Kind>(argument); },
          [](const Request& request, const rose::Argument& argument) {
            Perform(request, std::get<Kind>(argument));
          },
          place, if_misplaced};
}

constexpr Operation operations[] = {
    row<rose::ActivationDiversion, forwarding::activate>(Place::not_setup),
    row<rose::DeactivationDiversion, forwarding::deactivate>(Place::not_setup),
    row<rose::InterrogationDiversion, forwarding::interrogate>(Place::not_setup),
    row<rose::InterrogateServedUserNumbers, forwarding::list_numbers>(Place::not_setup),
    row<rose::CallDeflection, diversion::deflect>(Place::call),
    row<rose::CallRerouteing, diversion::reroute>(Place::call),
    row<rose::DivertingLegInformation1, diversion::note_private_diversion>(Place::call),
    row<rose::DivertingLegInformation2, diversion::note_earlier_diversions>(Place::setup),
    row<rose::DivertingLegInformation3, diversion::note_presentation>(Place::call),
    row<rose::CugCall, cug::select>(Place::setup, rose::ErrorValue::invalid_call_state),
    row<rose::McidRequest, mcid::identify>(Place::call, rose::ErrorValue::invalid_call_state),
    row<rose::ChargingRequest, charging::ask>(Place::setup, rose::ErrorValue::invalid_call_state),
    row<rose::UserUserService, user_to_user::ask>(Place::call,
                                                  rose::ErrorValue::rejected_by_network),
};

bool is_at(Place place, const Request& request) {
  const bool on_call = request.conversation.leg() != nullptr;
  const bool in_setup = on_call && request.carrier == q931::MessageType::setup;
  switch (place) {
    case Place::setup: return in_setup;
    case Place::call: return on_call;
    case Place::not_setup: break;
  }
  return !in_setup;
}

}  // namespace

void perform(const Request& request, const rose::Argument& argument) {
  for (const Operation& operation : operations) {
    if (!operation.is(argument)) {
      continue;
    }
    if (!is_at(operation.place, request)) {
      request.refuse(operation.if_misplaced);
    } else if (request.conversation.access().subscriber() == nullptr) {
      request.refuse(rose::ErrorValue::not_subscribed);  // a reload has taken the span from it
    } else {
      operation.perform(request, argument);
    }
    return;
  }
  // One that only the network invokes.
  request.conversation.send(
      request.tei, rose::encode(rose::Reject{request.id, rose::Problem::unrecognized_operation}));
}

}  // namespace isdnx::functional
