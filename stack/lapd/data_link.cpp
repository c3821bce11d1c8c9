#include "stack/lapd/data_link.hpp"

#include "stack/lapd/timers.hpp"

namespace isdnx::lapd {

DataLink::DataLink(Port& port, Tei tei, Listener& listener, Management& management)
    : port_{port},
      tei_{tei},
      listener_{listener},
      management_{management},
      logger_{port.logger().with("tei", tei)},
      t200_{port.environment().clock, [this] { dispatch(Event::t200_up); }},
      t203_{port.environment().clock, [this] { dispatch(Event::t203_up); }},
      acknowledgement_{port.environment().clock, [this] { send_response(FrameType::rr, false); }} {}

// Q.921 annex B. What has no row is ignored.
void DataLink::dispatch(Trigger<FrameType, Event> trigger, const Frame& frame) {
  using Rule = Row<State, Trigger<FrameType, Event>, void (DataLink::*)(const Frame&)>;
  constexpr StateSet<State> connected{State::established, State::timer_recovery};
  // clang-format off
  static constexpr Rule table[]{
      // 5.6 and 5.10: information transfer and supervision.
      {connected,                     FrameType::i,     &DataLink::receive_information},
      {connected,                     FrameType::rr,    &DataLink::receive_supervisory},
      {connected,                     FrameType::rnr,   &DataLink::receive_supervisory},
      {connected,                     FrameType::rej,   &DataLink::receive_supervisory},
      {State::established,            Event::t200_up,   &DataLink::begin_recovery},
      {State::established,            Event::t203_up,   &DataLink::poll_idle_peer},
      {State::timer_recovery,         Event::t200_up,   &DataLink::repeat_enquiry},
      // 5.7 and 5.8: re-establishment and exceptions.
      {connected,                     FrameType::sabme, &DataLink::accept_reset},
      {connected,                     FrameType::disc,  &DataLink::accept_release},
      {connected,                     FrameType::ua,    &DataLink::doubt_ua},
      {connected,                     FrameType::dm,    &DataLink::recover_from_dm},
      {connected,                     FrameType::frmr,  &DataLink::recover_from_frmr},
      {connected,              Event::rejectable_frame, &DataLink::recover_from_rejectable},
      // 5.5.4: the TEI-assigned state.
      {State::tei_assigned,           FrameType::sabme, &DataLink::accept_establishment},
      {State::tei_assigned,           FrameType::disc,  &DataLink::answer_dm},
      {State::tei_assigned,           FrameType::ua,    &DataLink::doubt_ua},
      {State::tei_assigned,           FrameType::dm,    &DataLink::establish_on_request},
      {State::tei_assigned,           Event::t200_up,   &DataLink::resume_establishment},
      {State::tei_assigned,           Event::activated, &DataLink::resume_establishment},
      // 5.5.1 and 5.5.5: establishment, with its collisions.
      {State::awaiting_establishment, FrameType::ua,    &DataLink::complete_establishment},
      {State::awaiting_establishment, FrameType::dm,    &DataLink::abandon_establishment},
      {State::awaiting_establishment, FrameType::sabme, &DataLink::answer_collision},
      {State::awaiting_establishment, FrameType::i,     &DataLink::follow_collision},
      {State::awaiting_establishment, FrameType::disc,  &DataLink::answer_dm},
      {State::awaiting_establishment, Event::t200_up,   &DataLink::repeat_sabme},
      {State::awaiting_establishment, Event::activated, &DataLink::begin_establishment},
      // 5.5.3 and 5.5.5: release, with its collisions.
      {State::awaiting_release,       FrameType::ua,    &DataLink::complete_release},
      {State::awaiting_release,       FrameType::dm,    &DataLink::complete_release},
      {State::awaiting_release,       FrameType::sabme, &DataLink::answer_dm},
      {State::awaiting_release,       FrameType::disc,  &DataLink::answer_ua},
      {State::awaiting_release,       Event::t200_up,   &DataLink::repeat_disc},
  };
  // clang-format on
  if (const Rule* row = find_row(table, state_.get(), trigger)) {
    (this->*row->handler)(frame);
  } else if (trigger != Event::activated) {
    port_.count(Counter::frames_ignored);
  }
}

void DataLink::handle_frame(const Frame& frame) {
  if (is_rejectable(frame)) {
    dispatch(Event::rejectable_frame, frame);
  } else {
    dispatch(frame.type, frame);
  }
}

void DataLink::handle_activation() { dispatch(Event::activated); }

void DataLink::handle_loss() {
  if (is_established() && port_.layer1() == Layer1::down) {
    port_.report(Fault::layer1_lost);
  }
  enter_released();
}

bool DataLink::send(Octets message) {
  if (message.size() > n201 || port_.layer1() == Layer1::down ||
      state_ == State::awaiting_release) {
    return false;
  }
  if (queued() == most_queued) {
    port_.report(Fault::queue_full, tei_);
    return false;
  }
  waiting_.emplace_back(message);
  establish();
  send_queued();
  return true;
}

void DataLink::establish() {
  if (layer3_ != Layer3::released) {
    return;
  }
  layer3_ = Layer3::waiting;
  // After a refusal the request waits for T200, or the two ends would spin.
  if (state_ == State::tei_assigned && !(refused_ && t200_.running())) {
    begin_establishment({});
  }
}

void DataLink::release() {
  if (layer3_ == Layer3::released || state_ == State::awaiting_release) {
    return;
  }
  discard_queue();
  send_mode_command(FrameType::disc);
  state_.enter(State::awaiting_release, logger_);
}

void DataLink::send_command(FrameType type) {
  transmit({.cr = true, .type = type, .poll_final = true});
}

void DataLink::send_response(FrameType type, bool final) {
  transmit({.cr = false, .type = type, .poll_final = final});
}

void DataLink::transmit(Frame frame) {
  frame.tei = tei_;
  frame.nr = vr_;
  if (is_numbered(frame.type)) {
    acknowledgement_.stop();
    owed_ = 0;
  }
  port_.send(encode(frame));
}

void DataLink::start_t200() {
  t203_.stop();
  t200_.start(port_.environment().durations[t200]);
}

}  // namespace isdnx::lapd
