// A random user's basic calls. random_services.cpp has all else that it does.

#include "tests/simulation/random_user.hpp"

#include <utility>

namespace isdnx::simulation {

namespace ie = q931::ie;
using q931::ElementList;
using q931::MessageType;

RandomUser::RandomUser(Environment& environment, Weather& weather, test::FakeSpan& span,
                       Habits habits)
    : weather_{weather},
      dice_{weather.dice},
      habits_{std::move(habits)},
      primary_{!hal::is_basic(span.type())},
      link_{environment, weather, span, [this](Octets message) { receive(message); }},
      next_act_{environment.clock, [this] { act(); }} {
  next_act_.start(std::chrono::seconds{1});
}

void RandomUser::send(MessageType type, q931::CallReference reference,
                      const ElementList& elements) {
  link_.send_message(elements.encode(type, reference, q931::Sender::user));
}

q931::CallReference RandomUser::new_reference() {
  last_reference_ = last_reference_ % (primary_ ? 32767 : 127) + 1;
  return {last_reference_, false, static_cast<Octet>(primary_ ? 2 : 1)};
}

ElementList RandomUser::cause() {
  static constexpr Octet causes[] = {16, 16, 17, 17, 21, 34, 44, 88};
  return ElementList{}.add(ie::cause, {CauseValue{dice_.pick(causes)}, Location::user});
}

void RandomUser::hang_up(q931::CallReference reference) {
  send(MessageType::disconnect, reference, cause());
}

void RandomUser::receive(Octets octets) {
  const auto message = q931::Message::parse(octets, q931::Sender::network);
  if (!message) {
    return;
  }
  habits_.watcher(*message);
  if (!weather_.stormy || !dice_.one_in(100)) {
    follow(*message);
  }
}

void RandomUser::follow(const q931::Message& message) {
  const q931::CallReference reference = message.reference();
  const auto known = std::find_if(calls_.begin(), calls_.end(),
                                  [&](const Known& call) { return call.reference == reference; });
  const auto enter = [&](Phase phase) {
    if (known != calls_.end()) {
      known->phase = phase;
    }
  };
  switch (message.type()) {
    case MessageType::setup:
      if (known == calls_.end()) {
        calls_.push_back({reference, Phase::offered});
      }
      break;
    case MessageType::connect:
    case MessageType::resume_acknowledge: enter(Phase::active); break;
    case MessageType::disconnect: enter(Phase::disconnected); break;
    case MessageType::release: send(MessageType::release_complete, reference); [[fallthrough]];
    case MessageType::release_complete:
    case MessageType::suspend_acknowledge:
    case MessageType::resume_reject: enter(Phase::over); break;
    case MessageType::restart:
      send(MessageType::restart_acknowledge, reference,
           ElementList{}.copy(message, ie::channel).copy(message, ie::restart_indicator));
      break;
    case MessageType::status_enquiry:
      send(MessageType::status, reference,
           ElementList{}
               .add(ie::cause, {CauseValue::response_to_status_enquiry})
               .add(ie::call_state,
                    known == calls_.end() ? q931::State::null : q931::State::active));
      break;
    default: break;
  }
}

void RandomUser::act() {
  if (!weather_.stormy) {
    calls_.clear();
    return;
  }
  calls_.remove_if([](const Known& call) { return call.phase == Phase::over; });
  if (dice_.one_in(25)) {
    act_outside_calls();
  } else if (calls_.size() < habits_.most_calls && dice_.one_in(primary_ ? 6 : 12)) {
    place_call();
  } else if (!calls_.empty()) {
    advance(dice_.pick(calls_));
  }
  // Some acts follow so closely that they cross the network's answer to the one before.
  const auto pause = std::chrono::milliseconds{dice_.one_in(4) ? 20 : 4000 / habits_.most_calls};
  next_act_.start(dice_.up_to(pause));
}

void RandomUser::place_call() {
  const std::string number = dice_.one_in(20) ? keypad_code() : dice_.pick(habits_.dials);
  const std::size_t at_once = dice_.one_in(4) ? dice_.below(number.size()) : number.size();
  ElementList setup;
  setup.add(ie::bearer,
            dice_.one_in(6) ? Bearer{TransferCapability::unrestricted_digital} : Bearer{});
  setup.add(ie::calling_number, own_number());
  if (at_once > 0) {
    setup.add(ie::called_number, {Digits{number.substr(0, at_once)}});
  }
  if (at_once == number.size() && dice_.one_in(2)) {
    setup.add(ie::sending_complete);
  }
  add_requests(setup);
  calls_.push_back({new_reference(), Phase::dialling, number.substr(at_once)});
  send(MessageType::setup, calls_.back().reference, setup);
}

void RandomUser::advance(Known& call) {
  if (call.phase == Phase::dialling && call.undialled.empty()) {
    call.phase = Phase::waiting;
  }
  switch (call.phase) {
    case Phase::dialling: {
      const std::size_t count = 1 + dice_.below(call.undialled.size());
      send(MessageType::information, call.reference,
           ElementList{}.add(ie::keypad, call.undialled.substr(0, count)));
      call.undialled.erase(0, count);
      break;
    }
    case Phase::waiting:
      if (dice_.one_in(12)) {
        clear(call);
      }
      break;
    case Phase::offered:
    case Phase::alerting: respond(call); break;
    default:
      if (dice_.one_in(call.phase == Phase::active ? 4 : 2)) {
        clear(call);
      } else {
        use_service(call);
      }
  }
}

void RandomUser::respond(Known& call) {
  const std::size_t choice = dice_.below(16);
  if (choice == 0) {
    deflect(call);
  } else if (choice == 1) {
    clear(call);
  } else if (choice == 2) {
    send(dice_.one_in(3) ? MessageType::setup_acknowledge : MessageType::call_proceeding,
         call.reference);
  } else if (choice == 3) {
    call.phase = Phase::waiting;  // leaves it to the network's timers
  } else if (call.phase == Phase::offered && choice < 13) {
    call.phase = Phase::alerting;
    send(MessageType::alerting, call.reference);
  } else {
    call.phase = Phase::active;
    send(MessageType::connect, call.reference, answer_elements());
  }
}

void RandomUser::clear(Known& call) {
  const Phase phase = std::exchange(call.phase, Phase::over);
  if (phase == Phase::offered || dice_.one_in(20)) {
    send(MessageType::release_complete, call.reference, cause());
  } else if (phase == Phase::disconnected || dice_.one_in(20)) {
    send(MessageType::release, call.reference, cause());
  } else {
    hang_up(call.reference);
  }
}

}  // namespace isdnx::simulation
