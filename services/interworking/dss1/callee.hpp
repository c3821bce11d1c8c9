#pragma once

#include "services/interworking/dss1/access_leg.hpp"

namespace isdnx::dss1 {

// The leg of a user who is offered a call (Q.931 5.2).
class Callee final : public AccessLeg, public call::CalledLeg {
 public:
  Callee(Access& access, call::Call& call) : AccessLeg{access, call} { party = call.callee(); }

  // Sends SETUP, or says why not.
  std::optional<CauseValue> offer(const call::Setup& setup);

  void send_digits(std::string_view digits, bool complete) override;

 private:
  void read(const q931::Message& message) override;
  void on_terminal_alerting(q931::Tei tei) override {
    access().waiting_call().set_alerting(*this, tei, true);
  }
  void on_terminal_left(q931::Tei tei) override {
    access().waiting_call().set_alerting(*this, tei, false);
  }

  void read_progress(const q931::Message& message, call::Progress::Kind kind);
  void read_answer(const q931::Message& connect);
  void flush_digits();

  // Digits wait here until the user asks for them with SETUP ACKNOWLEDGE (Q.931 5.2.4).
  Digits unsent_digits_;
  bool unsent_end_ = false;
};

}  // namespace isdnx::dss1
