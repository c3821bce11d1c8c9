// ITE-CD-005 13.2.1: *36# asks for service 3 in SETUP, and agrees to it in CONNECT.

#include "services/interworking/dss1/callee.hpp"
#include "services/interworking/dss1/caller.hpp"
#include "services/stimulus/keypad.hpp"
#include "services/stimulus/steps.hpp"

namespace isdnx::stimulus {
namespace {

// The caller asked by keypad.
struct KeyedUus3 : call::Attachment {};

bool was_keyed(const dss1::AccessLeg& leg) {
  return leg.call().attachments().find<KeyedUus3>() != nullptr;
}

// The number may share the element, before the code or after it.
bool remove_uus3_code(Digits& keys) {
  const std::size_t place = keys.view().find(uus3_code);
  if (place == std::string_view::npos || (place != 0 && starts_code(keys))) {
    return false;
  }
  Digits others{keys.view().substr(0, place)};
  others.append(keys.view().substr(place + uus3_code.size()));
  keys = others;
  return true;
}

}  // namespace

call::Verdict read_uus_request(dss1::Caller& leg, dss1::Dialling& dialling) {
  call::Call& call = leg.call();
  if (call.state() != call::State::dialling) {
    return call::Verdict::go_on;
  }
  for (Digits* const keys : {&dialling.keypad, &dialling.called}) {
    if (remove_uus3_code(*keys)) {
      call.attachments().get<KeyedUus3>();
      call.setup().uus3 = std::max(call.setup().uus3, call::UusRequest::preferred);
    }
  }
  return call::Verdict::go_on;
}

call::Verdict write_uus_request(dss1::Callee& leg, const call::Setup& setup,
                                q931::ElementList& elements) {
  if (setup.uus3 != call::UusRequest::none &&
      (leg.profile() == settings::Profile::telefonica || was_keyed(leg))) {
    elements.add(q931::ie::keypad, uus3_code);
  }
  return call::Verdict::go_on;
}

call::Verdict read_uus_reply(dss1::Callee& leg, const q931::Message& connect,
                             call::Answer& answer) {
  if (connect.get(q931::ie::keypad) == uus3_code) {
    answer.uus3 = call::UusAnswer::provided;
  }
  // 13.3: service 1 is part of the basic service here, and there is no code to ask for it.
  if (leg.profile() == settings::Profile::telefonica && answer.uus1 == call::UusAnswer::none &&
      leg.call().setup().uus1 != call::UusRequest::none) {
    answer.uus1 = call::UusAnswer::provided;
  }
  return call::Verdict::go_on;
}

call::Verdict write_uus_reply(dss1::Caller& leg, const call::Answer& answer,
                              q931::ElementList& elements) {
  if (answer.uus3 == call::UusAnswer::provided && was_keyed(leg)) {
    elements.add(q931::ie::keypad, uus3_code);
  }
  return call::Verdict::go_on;
}

// 13.1.2: on a bus, a terminal that refuses the SETUP outright cannot speak for the user.
call::Verdict read_uus_refusal(dss1::AccessLeg& leg, const q931::Message& message,
                               call::Release& release) {
  if (message.type() == q931::MessageType::release_complete &&
      leg.signalling().tei() == q931::all_terminals) {
    release.user_information.clear();
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::stimulus
