#include "services/interworking/dss1/access_leg.hpp"

#include "services/interworking/dss1/carried.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"

namespace isdnx::dss1 {

namespace ie = q931::ie;
using q931::MessageType;

void AccessLeg::bind(q931::Call& signalling) {
  signalling_ = &signalling;
  signalling.log_as(call_.id());
  timeslot_ = signalling.channel();
  access_.move_channel(*this, std::nullopt, timeslot_);
}

std::optional<call::LegReference> AccessLeg::reference() const {
  if (is_gone()) {
    return std::nullopt;
  }
  const q931::CallReference own = signalling_->reference();
  return call::LegReference{own.value, own.from_network,
                            own.from_network ? Octet{0} : signalling_->tei()};
}

Logger AccessLeg::tagged(const Logger& logger) const {
  return logger.with("tei", signalling_->tei()).with("cref", signalling_->reference().value);
}

hal::BChannel* AccessLeg::channel() const {
  const bool has_one = !is_gone() && timeslot_ && timeslot_ == signalling_->channel();
  return has_one ? &access_.span().b_channel(*timeslot_) : nullptr;
}

void AccessLeg::follow_channel() {
  if (const auto present = signalling_->channel(); present != timeslot_) {
    access_.move_channel(*this, std::exchange(timeslot_, present), present);
    call_.on_channel_changed();
  }
}

Number AccessLeg::spelt(const Number& number) const {
  return spelt_for(*party.subscriber, call_.plan().numbering(), number);
}

void AccessLeg::on_message(q931::Tei tei, const q931::Message& message) {
  follow_channel();
  if (access_.spellings().read_message.handle(*this, tei, message)) {
    return;
  }
  switch (message.type()) {
    case MessageType::notify:
      message.for_each(ie::notification,
                       [&](Notification notification) { call_.on_mid_call(*this, notification); });
      break;
    case MessageType::user_information:
      call_.on_mid_call(*this,
                        call::UserData{user_information_in(message), message.has(ie::more_data)});
      break;
    case MessageType::congestion_control:
      call_.on_mid_call(*this, call::Congestion{message.get(ie::congestion_level) !=
                                                q931::CongestionLevel::receiver_not_ready});
      break;
    case MessageType::hold: hold(); break;
    case MessageType::retrieve: retrieve(); break;
    default: read(message);
  }
}

void AccessLeg::deliver(const call::MidCall& signal) {
  if (access_.spellings().write_mid_call.handle(*this, signal)) {
    return;
  }
  q931::ElementList elements;
  if (const auto* notification = std::get_if<Notification>(&signal)) {
    signalling_->notify(elements.add(ie::notification, *notification));
  } else if (const auto* data = std::get_if<call::UserData>(&signal)) {
    if (data->more) {
      elements.add(ie::more_data);
    }
    signalling_->user_information(elements.add(ie::user_user, data->information));
  } else if (const auto* congestion = std::get_if<call::Congestion>(&signal)) {
    signalling_->congestion_control(congestion->ready ? q931::CongestionLevel::receiver_ready
                                                      : q931::CongestionLevel::receiver_not_ready);
  }
}

std::optional<CauseValue> AccessLeg::hold() {
  if (!call_.subscribes(party, settings::Service::hold)) {
    signalling_->refuse({CauseValue::facility_not_subscribed});
    return CauseValue::facility_not_subscribed;
  }
  const auto refusal = signalling_->hold();
  if (!refusal) {
    rearranged(Notification::remote_hold);
  }
  return refusal;
}

std::optional<CauseValue> AccessLeg::retrieve() {
  const auto refusal = signalling_->retrieve();
  if (!refusal) {
    rearranged(Notification::remote_retrieval);
  }
  return refusal;
}

// ITE-CD-005 9.1.2 and 12.
void AccessLeg::rearranged(Notification notification) {
  follow_channel();
  access_.waiting_call().place_tone();
  call_.on_mid_call(*this, notification);
}

// Q.931 5.3.4.1. A called user is connected to the channel only from the answer.
std::optional<hal::Tone> AccessLeg::clearing_tone(CauseValue cause) const {
  const bool listens = signalling_->outgoing() || signalling_->state() == q931::State::active;
  // A request that the network refuses outright has had no channel named for it.
  const bool refused = signalling_->state() == q931::State::call_initiated &&
                       cause != CauseValue::unallocated_number &&
                       cause != CauseValue::invalid_number_format;
  if (!call_.setup().bearer.is_voice() || !call_.is_call() || channel() == nullptr || !listens ||
      refused || signalling_->state() == q931::State::suspended) {
    return std::nullopt;
  }
  const bool by_user =
      (cause >= CauseValue::normal_clearing && cause <= CauseValue::call_rejected) ||
      cause == CauseValue::normal_unspecified;
  return by_user ? hal::Tone::busy : hal::Tone::congestion;
}

void AccessLeg::release(const call::Release& release) {
  const auto tone = clearing_tone(release.cause.value);
  call::ProgressIndicators indicators = release.indicators;
  if (tone) {
    call::add_indicator(indicators, {ProgressDescription::in_band});
  } else {
    call::remove_in_band(indicators);
  }

  q931::ElementList elements;
  access_.spellings().write_clearing.handle(*this, release, elements);
  add_carried(elements, indicators, release.user_information);
  signalling_->disconnect(release.cause, elements);
  access_.waiting_call().end(*this);
  if (hal::BChannel* const own = tone ? channel() : nullptr) {
    own->hear(*tone);
  }
}

void AccessLeg::on_cleared(const q931::Clearing& clearing, q931::ElementList& reply) {
  access_.waiting_call().end(*this);
  call::Release release{clearing.cause};
  if (const q931::Message* const message = clearing.message) {
    release.indicators = indicators_in(*message);
    release.user_information = user_information_in(*message);
    access_.spellings().read_clearing.handle(*this, *message, release);
  }
  call_.on_release(*this, release);
  access_.spellings().write_clearing.handle(*this, release, reply);
}

void AccessLeg::on_tone_over() {
  if (hal::BChannel* const own = channel()) {
    own->hear_nothing();
  }
}

void AccessLeg::on_gone() {
  access_.waiting_call().end(*this);
  access_.move_channel(*this, std::exchange(timeslot_, std::nullopt), std::nullopt);
  signalling_ = nullptr;
  call_.on_gone(*this);
}

}  // namespace isdnx::dss1
