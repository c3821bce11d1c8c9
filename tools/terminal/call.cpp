#include "tools/terminal/call.hpp"

#include <span>

#include "tools/terminal/libpri.hpp"

namespace isdnx::terminal {
namespace {

// The causes with which libpri refuses a SETUP by RELEASE COMPLETE, and forgets it with no event.
bool refuses_at_once(CauseValue value) {
  return value == CauseValue::unallocated_number || value == CauseValue::no_channel_available ||
         value == CauseValue::requested_channel_not_available ||
         value == CauseValue::channel_does_not_exist ||
         value == CauseValue::incompatible_destination;
}

}  // namespace

void Call::send_digits(std::string_view digits) {
  if (is_open()) {
    for (const char digit : digits) {
      pri_information(library_, handle_, digit);
    }
  }
}

void Call::send_keypad(const std::string& keys) {
  if (is_open()) {
    pri_keypad_facility(library_, handle_, keys.c_str());
  }
}

void Call::attach_user_information(const std::string& text) {
  if (is_open()) {
    pri_call_set_useruser(handle_, text.c_str());
  }
}

void Call::ask_for_digits() {
  if (is(CallState::offered)) {
    responded_ = true;
    pri_setup_ack(library_, handle_, channel, 0, 0);
  }
}

void Call::proceed() {
  if (is(CallState::offered)) {
    responded_ = true;
    pri_proceeding(library_, handle_, channel, 0);
  }
}

void Call::alert(bool with_own_tone) {
  if (is(CallState::offered)) {
    responded_ = true;
    pri_acknowledge(library_, handle_, channel, with_own_tone ? 1 : 0);
  }
}

void Call::answer(const Party& connected) {
  if (!is(CallState::offered)) {
    return;
  }
  if (connected != Party{}) {
    const pri_party_connected_line line{to_libpri(connected)};
    pri_connected_line_update(library_, handle_, &line);
  }
  state = CallState::answering;
  pri_answer(library_, handle_, channel, 0);
}

void Call::divert(const std::string& number, DiversionReason reason) {
  constexpr int notify_with_number = 2;
  if (is(CallState::offered)) {
    pri_party_redirecting request{};
    request.from = to_libpri(called);
    request.to = to_libpri(Party{number});
    request.count = diversion ? diversion->count + 1 : 1;
    request.reason = to_libpri(reason);
    pri_reroute_call(library_, handle_, nullptr, &request, notify_with_number);
  }
}

void Call::hold() {
  if (is_open()) {
    pri_hold(library_, handle_);
  }
}

void Call::retrieve() {
  if (is_open()) {
    pri_retrieve(library_, handle_, 0);
  }
}

void Call::request_mcid() {
  if (!is(CallState::ended)) {
    pri_mcid_req_send(library_, handle_);
  }
}

void Call::hang_up(CauseValue value) {
  if (is(CallState::ended)) {
    return;
  }
  const bool unanswered = is(CallState::offered) && !responded_;
  const bool at_once = unanswered && refuses_at_once(value);
  if (unanswered && !at_once) {
    // libpri sends no DISCONNECT before a first response.
    proceed();
  }
  cause = is_open() ? value : cause;
  state = at_once ? CallState::ended : CallState::clearing;
  pri_hangup(library_, handle_, static_cast<int>(value));
}

void Call::note(const pri_subcommands* news, const char* user_text) {
  if (*user_text != '\0') {
    user_information.emplace_back(user_text);
  }
  if (news == nullptr) {
    return;
  }
  const auto note_rates = [&](const pri_subcmd_aoc_s& rates) {
    for (const auto& rate : std::span(rates.item, rates.num_items)) {
      charges.push_back(charge_of(rate));
    }
  };
  for (const pri_subcommand& item : std::span(news->subcmd, news->counter_subcmd)) {
    switch (item.cmd) {
      case PRI_SUBCMD_REDIRECTING: diversion = diversion_of(item.u.redirecting); break;
      case PRI_SUBCMD_CONNECTED_LINE: remote = party_of(item.u.connected_line.id); break;
      case PRI_SUBCMD_DISPLAY_TEXT: displays.emplace_back(item.u.display.text); break;
      case PRI_SUBCMD_MCID_RSP: mcid_accepted = item.u.mcid_rsp.status == 0; break;
      case PRI_SUBCMD_AOC_S: note_rates(item.u.aoc_s); break;
      case PRI_SUBCMD_AOC_D: charges.push_back(charge_of(item.u.aoc_d)); break;
      case PRI_SUBCMD_AOC_E: charges.push_back(charge_of(item.u.aoc_e)); break;
      case PRI_SUBCMD_AOC_CHARGING_REQ_RSP: {
        const auto& response = item.u.aoc_request_response;
        charging_requests_accepted.push_back(response.charging_response >=
                                             PRI_AOC_REQ_RSP_CHARGING_INFO_FOLLOWS);
        if (response.valid_aoc_s != 0) {
          note_rates(response.aoc_s);
        }
        break;
      }
      default: break;
    }
  }
}

}  // namespace isdnx::terminal
