#pragma once

#include "stack/isup/port.hpp"

namespace isdnx::isup {

// A message that is repeated until it is acknowledged: often at first, and seldom once the operator
// has been alerted (Q.764 2.9.3 and 2.9.4).
class Repeater {
 public:
  struct Procedure {
    MessageType type;
    const TimerSpec& retry;
    const TimerSpec& alert;
  };

  // `send` sends the message of `procedure()`.
  Repeater(Port& port, Cic cic, std::function<void()> send);

  void start(const Procedure& procedure);
  // Skips the frequent repeats.
  void start_alerted(const Procedure& procedure);
  // Repeats at once, if it is running: the peer is reachable again.
  void hurry();
  // The same, unless an acknowledgement that is already on its way comes within a second.
  void hurry_soon();
  void stop();

  bool running() const { return alert_.running(); }
  bool awaits(const Procedure& procedure) const { return running() && procedure_ == &procedure; }
  bool alerted() const { return running() && !retry_.running(); }
  const Procedure& procedure() const { return *procedure_; }

 private:
  void retry();
  void alert();

  Port& port_;
  Cic cic_;
  std::function<void()> send_;
  const Procedure* procedure_ = nullptr;
  Timer retry_;
  Timer alert_;
};

}  // namespace isdnx::isup
