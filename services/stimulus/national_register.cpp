// REGISTRO NACIONAL opens a call reference for one code, and its acknowledgement ends it.

#include "services/call/basic_services.hpp"
#include "services/interworking/dss1/access.hpp"
#include "services/stimulus/procedure.hpp"
#include "services/stimulus/steps.hpp"

namespace isdnx::stimulus {
namespace {

// It owns itself, and lasts as long as the call reference.
class NationalRegister final : public Pooled, public Procedure, public q931::RegistrationListener {
 public:
  NationalRegister(call::Switchboard& switchboard, q931::Registration& registration)
      : Procedure{switchboard}, registration_{registration} {}

 private:
  void report(const Result& result) override {
    registration_.acknowledge(q931::ElementList{}.add(q931::ie::display, result.text));
  }
  // The code came whole, and its result is on the way.
  void on_message(const q931::Message& /*message*/) override {}
  void on_gone() override { delete this; }

  q931::Registration& registration_;
};

// Without a bearer capability it is about telephony.
settings::BasicServices basic_services_in(const q931::Message& message) {
  call::Setup named{.bearer = message.get(q931::ie::bearer).value_or(Bearer{})};
  if (const auto high_layer = message.get(q931::ie::high_layer)) {
    named.high_layers.push_back(*high_layer);
  }
  return call::basic_services_of(named);
}

}  // namespace

call::Verdict read_national_register(dss1::Access& access, q931::Registration& registration,
                                     const q931::Message& message) {
  const auto keys = message.get(q931::ie::keypad);
  if (!keys && message.type() == q931::MessageType::registration) {
    return call::Verdict::go_on;
  }
  call::Switchboard& switchboard = access.switchboard();
  const settings::Subscriber& subscriber = *access.subscriber();
  const Digits number = switchboard.plan()->numbering().served_number(
      subscriber, message.get(q931::ie::calling_number));

  auto* const procedure = new NationalRegister{switchboard, registration};
  registration.attach(*procedure);
  procedure->carry_out(parse_code(keys.value_or(""), true).value_or(Code{}),
                       {&subscriber, nullptr, number}, basic_services_in(message));
  return call::Verdict::handled;
}

}  // namespace isdnx::stimulus
