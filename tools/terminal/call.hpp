#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tools/terminal/values.hpp"

struct pri;
struct pri_subcommands;
struct q931_call;

namespace isdnx::terminal {

enum class CallState {
  calling,
  dialling,  // overlap sending
  proceeding,
  alerting,
  offered,
  answering,
  active,
  clearing,
  ended,
};

// One call at a terminal: what it has been told so far, and what its user can do. It outlives the
// call itself, and requests then do nothing.
class Call {
 public:
  Call(pri* library, q931_call* handle) : library_{library}, handle_{handle} {}

  CallState state = CallState::calling;
  int channel = 0;  // 0: none, as for a waiting or a held call
  bool was_connected = false;
  bool held = false;
  bool in_band = false;               // the network has said that there is something to hear
  std::optional<CauseValue> cause;    // of the first clearing message, or of a PROGRESS
  std::optional<CauseValue> refusal;  // of the last hold or retrieve
  Party called;
  bool called_is_complete = false;
  Party remote;  // the calling party, or the connected one
  TransferCapability capability = TransferCapability::speech;
  std::optional<Diversion> diversion;
  std::optional<bool> mcid_accepted;
  std::vector<bool> charging_requests_accepted;
  std::vector<std::string> displays;
  std::vector<std::string> user_information;
  std::vector<Notification> notifications;
  std::vector<Charge> charges;

  bool is(CallState wanted) const { return state == wanted; }

  // An INFORMATION message for each digit.
  void send_digits(std::string_view digits);
  void send_keypad(const std::string& keys);
  // Goes with the next ALERTING, CONNECT or clearing message.
  void attach_user_information(const std::string& text);

  // For an offered call.
  void ask_for_digits();
  void proceed();
  void alert(bool with_own_tone = false);
  void answer(const Party& connected = {});
  // CallDeflection on a bus, and CallRerouteing on any other access.
  void divert(const std::string& number, DiversionReason reason = DiversionReason::unconditional);

  void hold();
  void retrieve();
  void request_mcid();
  void hang_up(CauseValue value = CauseValue::normal_clearing);

 private:
  friend class Terminal;

  bool is_open() const { return !is(CallState::clearing) && !is(CallState::ended); }
  void note(const pri_subcommands* news, const char* user_text = "");

  pri* library_;
  q931_call* handle_;
  bool responded_ = false;
};

using CallPtr = std::shared_ptr<Call>;

}  // namespace isdnx::terminal
