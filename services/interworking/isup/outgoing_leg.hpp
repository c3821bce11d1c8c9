#pragma once

#include "services/interworking/isup/backward_mapping.hpp"
#include "services/interworking/isup/trunk_leg.hpp"

namespace isdnx::isup {

class Trunk;

// A call that this exchange sends to the peer.
class OutgoingLeg final : public TrunkLeg, public call::CalledLeg {
 public:
  OutgoingLeg(call::Call& call, const settings::Trunk& settings, Trunk& trunk)
      : TrunkLeg{call, settings}, trunk_{trunk} {}

  // Sends the IAM, or says why it cannot.
  std::optional<CauseValue> offer(const call::Setup& setup);

  void send_digits(std::string_view digits, bool complete) override;
  void deliver(const call::MidCall& signal) override;

 private:
  Node role() const override;
  void on_message(const Message& message) override;
  void on_repeat_attempt() override;
  void notify(Notification notification) override;

  bool seize();
  void receive_identity_request(const Message& idr);
  void send_identity(const call::IdentityResponse& response);

  Trunk& trunk_;  // while the leg has a circuit
  Message iam_;   // with all the digits so far, for a repeat attempt
  unsigned attempts_ = 0;
  BackwardReader reader_;
};

}  // namespace isdnx::isup
