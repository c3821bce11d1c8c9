#include "services/interworking/dss1/callee.hpp"

#include "services/call/timers.hpp"
#include "services/interworking/dss1/carried.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"

namespace isdnx::dss1 {

namespace ie = q931::ie;

std::optional<CauseValue> Callee::offer(const call::Setup& setup) {
  q931::ElementList elements;
  elements.add(ie::bearer, call().bearer_for(hal::law_of(access().span().type())));
  elements.add(ie::called_number, called_number_for(*party.subscriber, setup.called));
  if (setup.complete) {
    elements.add(ie::sending_complete);
  }
  // Q.731.3 3.5.2.5.1: the number that the user provided comes first.
  for (const auto* number : {&setup.calling.additional, &setup.calling.number}) {
    if (*number) {
      elements.add(ie::calling_number, spelt(**number));
    }
  }
  add_unless_empty(elements, ie::calling_subaddress, setup.calling.subaddress);
  add_unless_empty(elements, ie::called_subaddress, setup.called_subaddress);
  for (const LowLayer& low_layer : setup.low_layers) {
    elements.add(ie::low_layer, low_layer);
  }
  for (const HighLayer& high_layer : setup.high_layers) {
    elements.add(ie::high_layer, high_layer);
  }
  access().spellings().write_setup.handle(*this, setup, elements);
  add_carried(elements, setup.progress, setup.user_information);

  q931::Offer how{.may_wait = setup.waiting};
  if (setup.waiting) {
    how.alerting_limit = call().environment().durations[call::waiting];
  }
  const auto offered = access().layer3().offer(*this, elements, how);
  if (offered.call == nullptr) {
    return offered.refusal;
  }
  bind(*offered.call);
  if (setup.waiting) {
    access().waiting_call().begin(*this);
  }
  return std::nullopt;
}

void Callee::send_digits(std::string_view digits, bool complete) {
  unsent_digits_.append(digits);
  unsent_end_ = complete;
  if (signalling().state() == q931::State::overlap_receiving) {
    flush_digits();
  }
}

void Callee::flush_digits() {
  q931::ElementList elements;
  if (!unsent_digits_.empty()) {
    elements.add(ie::called_number,
                 {std::exchange(unsent_digits_, {}), call().setup().called.type});
  }
  if (std::exchange(unsent_end_, false)) {
    elements.add(ie::sending_complete);
  }
  if (!elements.empty()) {
    signalling().information(elements);
  }
}

void Callee::read(const q931::Message& message) {
  using Kind = call::Progress::Kind;
  using q931::MessageType;
  switch (message.type()) {
    case MessageType::setup_acknowledge:
      flush_digits();
      read_progress(message, Kind::progress);
      break;
    case MessageType::call_proceeding: read_progress(message, Kind::proceeding); break;
    case MessageType::progress: read_progress(message, Kind::progress); break;
    case MessageType::alerting: read_progress(message, Kind::alerting); break;
    case MessageType::connect: read_answer(message); break;
    default: break;
  }
}

void Callee::read_progress(const q931::Message& message, call::Progress::Kind kind) {
  call::Progress progress{.kind = kind,
                          .indicators = indicators_in(message),
                          .cause = message.get(ie::cause),
                          .user_information = user_information_in(message),
                          .notifications = list_in<call::Notifications>(message, ie::notification)};
  // Q.931 annex K: until one of a bus's terminals is selected, none of them has the channel.
  if (access().layer3().access().bus) {
    call::remove_in_band(progress.indicators);
  }
  if (!access().spellings().read_progress.handle(*this, message, progress)) {
    call().on_progress(*this, progress);
  }
}

// Either codeset is accepted from either profile.
void Callee::read_answer(const q931::Message& connect) {
  access().waiting_call().end(*this);
  const auto either = [&](const auto& standard, const auto& national) {
    return connect.has(standard) ? connect.get(standard) : connect.get(national);
  };
  const Octet national_code = call().plan().settings().telefonica.connected_subaddress;

  call::Answer answer{.low_layer = connect.get(ie::low_layer).value_or(LowLayer{}),
                      .high_layer = connect.get(ie::high_layer).value_or(HighLayer{}),
                      .indicators = indicators_in(connect),
                      .user_information = user_information_in(connect)};
  answer.connected.number = either(ie::connected_number, ie::national_connected_number);
  answer.connected.subaddress =
      either(ie::connected_subaddress, ie::national_connected_subaddress(national_code))
          .value_or(Subaddress{});
  if (!access().spellings().read_answer.handle(*this, connect, answer)) {
    call().on_answer(*this, answer);
  }
}

}  // namespace isdnx::dss1
