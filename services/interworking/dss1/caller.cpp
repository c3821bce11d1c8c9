#include "services/interworking/dss1/caller.hpp"

#include "services/call/local_time.hpp"
#include "services/interworking/dss1/carried.hpp"

namespace isdnx::dss1 {
namespace {

namespace ie = q931::ie;

Dialling dialling_in(const q931::Message& message) {
  return {.called = message.get(ie::called_number).value_or(Number{}).digits,
          .keypad = Digits{message.get(ie::keypad).value_or("")},
          .complete = message.has(ie::sending_complete)};
}

// Q.931 5.1.3 lets either element carry the digits. A terminal that fills both means one number.
Digits digits_of(const Dialling& dialling) {
  return dialling.called.empty() ? dialling.keypad : dialling.called;
}

}  // namespace

Caller::Caller(Access& access, call::Call& call, q931::Call& signalling, const q931::Message& setup)
    : AccessLeg{access, call} {
  signalling.attach(*this);
  bind(signalling);

  call::Setup& values = call.setup();
  values.called = setup.get(ie::called_number).value_or(Number{});
  values.called_subaddress = setup.get(ie::called_subaddress).value_or(Subaddress{});
  values.calling.number = setup.get(ie::calling_number);
  values.calling.subaddress = setup.get(ie::calling_subaddress).value_or(Subaddress{});
  values.bearer = setup.get(ie::bearer).value_or(Bearer{});
  values.low_layers = list_in<decltype(values.low_layers)>(setup, ie::low_layer);
  values.high_layers = list_in<decltype(values.high_layers)>(setup, ie::high_layer);
  values.progress = indicators_in(setup);
  values.user_information = user_information_in(setup);

  party.subscriber = access.subscriber();
  party.number = call.plan().numbering().served_number(*party.subscriber, values.calling.number);
}

void Caller::begin(const q931::Message& setup) {
  Dialling dialling = dialling_in(setup);
  if (access().spellings().read_setup.handle(*this, setup) ||
      access().spellings().read_dialling.handle(*this, dialling)) {
    return;
  }
  call().setup().called.digits = digits_of(dialling);
  call().setup().complete = dialling.complete;
  call().start();
}

void Caller::read(const q931::Message& message) {
  if (message.type() != q931::MessageType::information ||
      signalling().state() != q931::State::overlap_sending) {
    return;
  }
  // The first digits bring the type of number, if the SETUP had none.
  const auto number = message.get(ie::called_number);
  if (Number& called = call().setup().called; number && called.digits.empty()) {
    called.type = number->type;
  }
  dial(dialling_in(message));
}

void Caller::dial(Dialling dialling) {
  if (digits_of(dialling).empty() && !dialling.complete) {
    return;
  }
  stop_dial_tone();
  if (!access().spellings().read_dialling.handle(*this, dialling)) {
    call().on_digits(digits_of(dialling), dialling.complete);
  }
}

void Caller::ask_for_digits() {
  q931::ElementList elements;
  dial_tone_ = call().setup().bearer.is_voice() && call().setup().called.digits.empty();
  if (dial_tone_) {
    elements.add(ie::progress, {ProgressDescription::in_band});
    channel()->hear(hal::Tone::dial);
  }
  signalling().setup_acknowledge(elements);
}

void Caller::stop_dial_tone() {
  if (std::exchange(dial_tone_, false) && channel() != nullptr) {
    channel()->hear_nothing();
  }
}

void Caller::proceed() {
  stop_dial_tone();
  signalling().proceeding();
}

void Caller::progress(const call::Progress& progress) {
  q931::ElementList elements;
  for (const Notification notification : progress.notifications) {
    elements.add(ie::notification, notification);
  }
  access().spellings().write_progress.handle(*this, progress, elements);

  // After a diversion a second user may alert, of which the first ALERTING has told enough.
  const bool alerts = progress.kind == call::Progress::Kind::alerting;
  const bool again = alerts && signalling().state() == q931::State::call_delivered;
  call::ProgressIndicators indicators = progress.indicators;
  if (again) {
    call::remove_in_band(indicators);
  }
  if (alerts && !again) {
    add_carried(elements, indicators, progress.user_information);
    signalling().alerting(elements);
  } else if (!indicators.empty()) {
    add_carried(elements.add_if(ie::cause, progress.cause), indicators, {});
    signalling().progress(elements);
  } else if (elements.has(ie::notification)) {
    signalling().notify(elements);
  } else if (elements.has(ie::facility)) {
    signalling().facility(elements);
  }
}

// Of two numbers, Q.699 3.1.2.3 gives the user the one that the other user provided.
void Caller::add_connected(const call::Identity& connected, q931::ElementList& elements) const {
  if (!connected.number) {
    return;
  }
  const Number number = spelt(connected.additional.value_or(*connected.number));
  const bool national = profile() == settings::Profile::telefonica;
  const Octet national_code = call().plan().settings().telefonica.connected_subaddress;
  elements.add(national ? ie::national_connected_number : ie::connected_number, number);
  add_unless_empty(
      elements,
      national ? ie::national_connected_subaddress(national_code) : ie::connected_subaddress,
      connected.subaddress);
}

void Caller::answer(const call::Answer& answer) {
  q931::ElementList elements;
  // PBXs set their clocks by it, so it is the server's local time.
  const WallTime now = call().environment().clock.wall_time();
  elements.add(ie::date_time, q931::DateTime::at(now, call::utc_offset(now)));
  add_connected(answer.connected, elements);
  add_unless_empty(elements, ie::low_layer, answer.low_layer);
  add_unless_empty(elements, ie::high_layer, answer.high_layer);
  access().spellings().write_answer.handle(*this, answer, elements);
  add_carried(elements, answer.indicators, answer.user_information);
  signalling().connect(elements);
  access().waiting_call().place_tone();
}

}  // namespace isdnx::dss1
