// The supplementary services that a random user asks for, and its mistakes.

#include <fmt/core.h>

#include "stack/rose/component.hpp"
#include "tests/simulation/random_user.hpp"

namespace isdnx::simulation {
namespace {

void add_invoke(q931::ElementList& elements, const rose::Argument& argument) {
  elements.add(q931::ie::facility, rose::encode(rose::Invoke{1, argument}));
}

q931::ElementList keys(std::string_view text) {
  return q931::ElementList{}.add(q931::ie::keypad, text);
}

q931::ElementList call_identity(Dice& dice) {
  return q931::ElementList{}.add(q931::ie::call_identity,
                                 {static_cast<Octet>('1' + dice.below(2))});
}

}  // namespace

namespace ie = q931::ie;
using q931::ElementList;
using q931::MessageType;

Number RandomUser::own_number() {
  return {.digits = Digits{habits_.own_number},
          .type = NumberType::national,
          .presentation = dice_.one_in(8) ? Presentation::restricted : Presentation::allowed};
}

std::string RandomUser::keypad_code() {
  static constexpr std::string_view services[] = {"21", "67", "61", "53", "10", "99"};
  const std::string_view service = dice_.pick(services);
  switch (dice_.below(6)) {
    case 0:
      return service == "10" ? "*10#" : fmt::format("*{}*{}#", service, dice_.pick(habits_.dials));
    case 1: return fmt::format("*#{}#", service);
    default: return fmt::format("#{}#", service);
  }
}

void RandomUser::add_requests(ElementList& setup) {
  switch (dice_.below(12)) {
    case 0: setup.add(ie::keypad, "*36#"); break;
    case 1: setup.add(ie::user_user, {0x04, 'h', 'i'}); break;
    case 2:
      setup.add(ie::called_subaddress, {0xA0, '7'}).add(ie::calling_subaddress, {0xA0, '8'});
      break;
    case 3: add_invoke(setup, rose::CugCall{dice_.one_in(2), 4 + dice_.below(2)}); break;
    case 4: add_invoke(setup, rose::ChargingRequest{}); break;
    default: break;
  }
}

ElementList RandomUser::answer_elements() {
  ElementList elements;
  if (dice_.one_in(2)) {
    elements.add(ie::keypad, "*36#");
  }
  return elements.add(ie::connected_number, own_number());
}

void RandomUser::deflect(const Known& call) {
  rose::CallDeflection deflection;
  deflection.deflected_to.number.digits = Digits{dice_.pick(habits_.dials)};
  ElementList elements;
  add_invoke(elements, deflection);
  send(MessageType::facility, call.reference, elements);
}

void RandomUser::use_service(Known& call) {
  ElementList elements;
  switch (dice_.below(10)) {
    case 0: send(MessageType::hold, call.reference); break;
    case 1: send(MessageType::retrieve, call.reference); break;
    case 2: send(MessageType::information, call.reference, keys("*79#")); break;
    case 3: send(MessageType::information, call.reference, keys("#79#")); break;
    case 4: send(MessageType::information, call.reference, keys("1")); break;
    case 5: send(MessageType::suspend, call.reference, call_identity(dice_)); break;
    case 6:
      add_invoke(elements, rose::McidRequest{});
      send(MessageType::facility, call.reference, elements);
      break;
    case 7:
      elements.add(ie::user_user, {0x04, 'x'});
      for (std::size_t left = dice_.one_in(10) ? 20 : 1; left > 0; --left) {
        send(MessageType::user_information, call.reference, elements);
      }
      break;
    case 8:
      send(MessageType::notify, call.reference,
           elements.add(ie::notification, Notification::user_suspended));
      break;
    default: send(static_cast<MessageType>(dice_.below(128)), call.reference);
  }
}

void RandomUser::act_outside_calls() {
  const std::size_t choice = dice_.below(40);
  if (choice == 0) {
    send(MessageType::restart, {0, false, new_reference().length},
         ElementList{}.add(ie::restart_indicator, q931::RestartClass::single_interface));
    calls_.clear();
  } else if (choice == 1) {
    calls_.clear();  // a crash: it forgets its calls without a word
  } else if (choice < 20) {
    send(MessageType::registration, new_reference(), keys(keypad_code()));
  } else {
    calls_.push_back({new_reference(), Phase::waiting});
    send(MessageType::resume, calls_.back().reference, call_identity(dice_));
  }
}

}  // namespace isdnx::simulation
