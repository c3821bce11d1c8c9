// Q.921 5.5, 5.7 and 5.8: how a data link is established, released and reset.

#include <utility>

#include "stack/lapd/data_link.hpp"

namespace isdnx::lapd {

void DataLink::begin_establishment(const Frame& /*frame*/) {
  refused_ = false;
  send_mode_command(FrameType::sabme);
  state_.enter(State::awaiting_establishment, logger_);
}

void DataLink::resume_establishment(const Frame& frame) {
  if (is_kept_up() || layer3_ == Layer3::waiting) {
    begin_establishment(frame);
  }
}

void DataLink::accept_establishment(const Frame& frame) {
  answer_ua(frame);
  enter_established();
}

void DataLink::accept_reset(const Frame& frame) {
  port_.report(Fault::peer_reset, tei_);
  accept_establishment(frame);
}

void DataLink::accept_release(const Frame& frame) {
  answer_ua(frame);
  if (is_kept_up()) {
    port_.report(Fault::released_by_peer, tei_);
  }
  enter_released();
}

void DataLink::answer_ua(const Frame& frame) { send_response(FrameType::ua, frame.poll_final); }

// 5.5.5.1.
void DataLink::answer_collision(const Frame& frame) {
  answer_ua(frame);
  collided_ = true;
}

// A peer that came up after our SABME had gone owes no UA, and takes the link for established. The
// standard would discard its first call and reset the link; that frame says as much as a UA.
void DataLink::follow_collision(const Frame& frame) {
  if (collided_ && frame.ns == 0 && frame.nr == 0) {
    enter_established();
    receive_information(frame);
  } else {
    port_.count(Counter::frames_ignored);
  }
}

void DataLink::answer_dm(const Frame& frame) { send_response(FrameType::dm, frame.poll_final); }

// 5.5.4: a DM without the F bit asks for a SABME.
void DataLink::establish_on_request(const Frame& frame) {
  if (!frame.poll_final) {
    begin_establishment(frame);
  }
}

void DataLink::complete_establishment(const Frame& frame) {
  if (frame.poll_final) {
    enter_established();
  } else {
    doubt_ua(frame);
  }
}

void DataLink::abandon_establishment(const Frame& frame) {
  if (frame.poll_final) {
    port_.report(Fault::refused, tei_);
    refused_ = true;
    enter_released();
  }
}

void DataLink::complete_release(const Frame& frame) {
  if (frame.poll_final) {
    enter_released();
  } else if (frame.type == FrameType::ua) {
    doubt_ua(frame);
  }
}

void DataLink::repeat_sabme(const Frame& /*frame*/) {
  if (retries_++ < n200) {
    collided_ = false;
    send_command(FrameType::sabme);
    start_t200();
    return;
  }
  if (port_.layer1() == Layer1::up) {
    port_.report(Fault::no_answer_to_sabme, tei_);
    management_.on_doubtful(tei_);
  } else if (port_.layer1() == Layer1::idle) {
    port_.report(Fault::no_activation);
  }
  enter_released();
}

void DataLink::repeat_disc(const Frame& /*frame*/) {
  if (retries_++ < n200) {
    send_command(FrameType::disc);
    start_t200();
    return;
  }
  port_.report(Fault::no_answer_to_disc, tei_);
  management_.on_doubtful(tei_);
  enter_released();
}

// 5.8.7 and 5.8.8: it may be the answer of a second terminal with this TEI.
void DataLink::doubt_ua(const Frame& /*frame*/) {
  port_.report(Fault::unsolicited_ua, tei_);
  management_.on_doubtful(tei_);
}

// Table 9.
void DataLink::recover_from_dm(const Frame& frame) {
  if (frame.poll_final && state_ == State::established) {
    port_.report(Fault::unsolicited_response, tei_);
  } else {
    reestablish(Fault::peer_disconnected_mode);
  }
}

void DataLink::recover_from_frmr(const Frame& /*frame*/) { reestablish(Fault::frame_rejected); }

void DataLink::recover_from_rejectable(const Frame& frame) {
  if (is_from_network(frame)) {
    begin_establishment(frame);  // the multiplexer has reported it
  } else {
    reestablish(Fault::undefined_frame);
  }
}

void DataLink::reestablish(Fault fault) {
  port_.report(fault, tei_);
  begin_establishment({});
}

void DataLink::send_mode_command(FrameType type) {
  retries_ = 0;
  collided_ = false;
  acknowledgement_.stop();
  send_command(type);
  start_t200();
}

// 5.7.2: layer 3 hears of a reset only if a message may have been lost.
void DataLink::enter_established() {
  const bool is_new = layer3_ != Layer3::established;
  const bool has_lost = ever_sent_ != 0;
  if (has_lost) {
    discard_queue();
  }
  va_ = vr_ = 0;
  peer_busy_ = reject_exception_ = refused_ = false;
  acknowledgement_.stop();
  layer3_ = Layer3::established;
  state_.enter(State::established, logger_);
  port_.count(Counter::establishments);
  supervise(true);
  send_queued();
  if (is_new) {
    logger_.log(is_kept_up() ? Level::info : Level::debug, "data link established");
  }
  if (is_new || has_lost) {
    listener_.on_established(tei_);
  }
}

void DataLink::enter_released() {
  discard_queue();
  peer_busy_ = false;
  acknowledgement_.stop();
  t203_.stop();
  t200_.stop();
  if (is_kept_up() || (refused_ && port_.layer1() == Layer1::up)) {
    start_t200();  // the pause before the next attempt
  }
  state_.enter(State::tei_assigned, logger_);
  if (is_established()) {
    logger_.log(port_.access() == Access::bus ? Level::debug : Level::info, "data link released");
  }
  if (std::exchange(layer3_, Layer3::released) != Layer3::released) {
    listener_.on_released(tei_);
  }
}

bool DataLink::is_kept_up() const {
  return port_.access() != Access::bus && port_.layer1() == Layer1::up;
}

}  // namespace isdnx::lapd
