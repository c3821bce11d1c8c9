#include "tools/terminal/dispatcher.hpp"

namespace isdnx::terminal {

CallPtr Terminal::Dispatcher::find(q931_call* handle) const {
  const auto found = terminal_.calls_.find(handle);
  return found == terminal_.calls_.end() ? nullptr : found->second;
}

// libpri's events have no common type, but their common fields have the same names.
template <class Details, class Update>
void Terminal::Dispatcher::apply(const Details& details, Event event, const Update& update) {
  CallPtr call;
  if constexpr (requires { details.subcall; }) {
    call = find(details.subcall);
  } else {
    call = find(details.call);
  }
  if (!call) {
    return;
  }
  if constexpr (requires { details.useruserinfo; }) {
    call->note(details.subcmds, details.useruserinfo);
  } else {
    call->note(details.subcmds);
  }
  if constexpr (requires { details.progressmask; }) {
    call->in_band = call->in_band || (details.progressmask & PRI_PROG_INBAND_AVAILABLE) != 0;
  }
  call->channel = timeslot_of(details.channel);
  update(*call);
  terminal_.report(call, event);
}

void Terminal::Dispatcher::dispatch(const pri_event& event) {
  switch (event.e) {
    case PRI_EVENT_DCHAN_UP: terminal_.up_ = true; break;
    case PRI_EVENT_DCHAN_DOWN: terminal_.up_ = false; break;
    case PRI_EVENT_RESTART:
      terminal_.restarted_.push_back(timeslot_of(event.restart.channel));
      terminal_.drop_calls_on(terminal_.restarted_.back());
      break;
    case PRI_EVENT_RESTART_ACK:
      ++terminal_.acknowledged_;
      terminal_.drop_calls_on(timeslot_of(event.restartack.channel));
      break;
    case PRI_EVENT_RING: handle_offer(event.ring); break;
    case PRI_EVENT_HANGUP_REQ:
    case PRI_EVENT_HANGUP:
    case PRI_EVENT_HANGUP_ACK: handle_clearing(event.hangup); break;
    default:
      handle_progress(event);
      handle_hold(event);
      handle_information(event);
  }
}

void Terminal::Dispatcher::handle_offer(const pri_event_ring& ring) {
  const CallPtr call = terminal_.adopt(ring.call);
  call->state = CallState::offered;
  call->channel = timeslot_of(ring.channel);
  call->called = {.number = ring.callednum,
                  .type = static_cast<NumberType>(ring.calledplan >> 4 & 7),
                  .subaddress = subaddress_of(ring.called_subaddress)};
  call->called_is_complete = ring.complete != 0;
  call->capability = static_cast<TransferCapability>(ring.ctype);
  call->note(ring.subcmds, ring.useruserinfo);
  call->remote = party_of(ring.calling);
  if (terminal_.response != Response::none) {
    call->alert();
  }
  if (terminal_.response == Response::answer) {
    call->answer();
  }
  if (!terminal_.on_event) {
    terminal_.offered_.push_back(call);
  }
  terminal_.report(call, Event::offered);
}

void Terminal::Dispatcher::handle_progress(const pri_event& event) {
  const auto entering = [](CallState state) {
    return [state](Call& call) {
      call.state = state;
      call.was_connected = call.was_connected || state == CallState::active;
    };
  };
  switch (event.e) {
    case PRI_EVENT_SETUP_ACK:
      apply(event.setup_ack, Event::more_digits_wanted, entering(CallState::dialling));
      break;
    case PRI_EVENT_PROCEEDING:
      apply(event.proceeding, Event::proceeding, entering(CallState::proceeding));
      break;
    case PRI_EVENT_RINGING:
      apply(event.ringing, Event::alerting, entering(CallState::alerting));
      break;
    case PRI_EVENT_ANSWER:
      pri_connect_ack(terminal_.library_, event.answer.call, 0);
      apply(event.answer, Event::connected, entering(CallState::active));
      break;
    case PRI_EVENT_CONNECT_ACK:
      apply(event.connect_ack, Event::connected, entering(CallState::active));
      break;
    default: break;
  }
}

void Terminal::Dispatcher::handle_hold(const pri_event& event) {
  const auto refused = [](int cause) {
    return [cause](Call& call) { call.refusal = static_cast<CauseValue>(cause); };
  };
  switch (event.e) {
    case PRI_EVENT_HOLD_ACK:
      apply(event.hold_ack, Event::held, [](Call& call) {
        call.held = true;
        call.channel = 0;
      });
      break;
    case PRI_EVENT_RETRIEVE_ACK:
      apply(event.retrieve_ack, Event::retrieved, [](Call& call) { call.held = false; });
      break;
    case PRI_EVENT_HOLD_REJ:
      apply(event.hold_rej, Event::request_refused, refused(event.hold_rej.cause));
      break;
    case PRI_EVENT_RETRIEVE_REJ:
      apply(event.retrieve_rej, Event::request_refused, refused(event.retrieve_rej.cause));
      break;
    default: break;
  }
}

void Terminal::Dispatcher::handle_information(const pri_event& event) {
  switch (event.e) {
    case PRI_EVENT_PROGRESS:
      apply(event.proceeding, Event::informed, [&](Call& call) {
        if (event.proceeding.cause > 0) {
          call.cause = static_cast<CauseValue>(event.proceeding.cause);
        }
      });
      break;
    case PRI_EVENT_NOTIFY:
      apply(event.notify, Event::informed, [&](Call& call) {
        call.notifications.push_back(static_cast<Notification>(event.notify.info));
      });
      break;
    case PRI_EVENT_FACILITY: apply(event.facility, Event::informed, [](Call&) {}); break;
    case PRI_EVENT_INFO_RECEIVED:
      // Of the fields of a RING, this event fills in only a few.
      if (const CallPtr call = find(event.ring.call)) {
        call->note(event.ring.subcmds);
        call->channel = timeslot_of(event.ring.channel);
        if (call->is(CallState::offered)) {
          call->called.number += event.ring.callednum;
          call->called_is_complete = call->called_is_complete || event.ring.complete != 0;
        }
        terminal_.report(call, Event::informed);
      }
      break;
    default: break;
  }
}

void Terminal::Dispatcher::handle_clearing(const pri_event_hangup& hangup) {
  const int kind = hangup.e;
  const int cause = hangup.cause;
  const CallPtr call = find(hangup.call);
  if (call) {
    call->note(hangup.subcmds, hangup.useruserinfo);
    if (call->is_open()) {
      call->cause = static_cast<CauseValue>(cause);
    }
    call->state = CallState::clearing;
  }
  if (kind == PRI_EVENT_HANGUP ||
      (kind == PRI_EVENT_HANGUP_REQ && terminal_.releases_when_disconnected)) {
    pri_hangup(terminal_.library_, hangup.call, cause);
  }
  if (call && kind == PRI_EVENT_HANGUP_REQ) {
    terminal_.report(call, Event::disconnected);
  } else if (call) {
    terminal_.end(call);
  }
}

}  // namespace isdnx::terminal
