#pragma once

#include "services/interworking/isup/trunk_leg.hpp"

namespace isdnx::isup {

// A call that the peer has set up.
class IncomingLeg final : public TrunkLeg, public call::CallingLeg {
 public:
  IncomingLeg(call::Call& call, const settings::Trunk& settings, Circuit& circuit,
              hal::BChannel& channel);

  // Once the call has adopted the leg.
  void begin(const Message& iam);

  void ask_for_digits() override;
  void proceed() override;
  void progress(const call::Progress& progress) override;
  void answer(const call::Answer& answer) override;
  void deliver(const call::MidCall& signal) override;

 private:
  Node role() const override;
  void on_message(const Message& message) override;
  void on_repeat_attempt() override {}
  void notify(Notification notification) override;
  Location own_location() const override;

  void receive_digits(const Message& sam);
  bool admit(const Number& called);
  void refuse(CauseValue cause);
  void send_backward(Message message);
  void complete_address();

  std::optional<Node> admitted_as_;
  bool connected_line_requested_ = false;
  bool service2_unanswered_ = false;
  Timer t11_;
};

}  // namespace isdnx::isup
