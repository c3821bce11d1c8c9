#pragma once

#include "services/call/call.hpp"
#include "services/interworking/isup/border.hpp"
#include "stack/isup/circuit.hpp"

namespace isdnx::isup {

// What the two directions of a trunk call have in common: the release, and all that can be said
// in the middle of a call.
class TrunkLeg : public virtual call::Leg, protected CallListener {
 public:
  std::string_view line() const override { return settings_.name; }
  Logger tagged(const Logger& logger) const override;
  std::optional<call::LegReference> reference() const override {
    return circuit_ != nullptr ? std::optional{call::LegReference{circuit_->cic()}} : std::nullopt;
  }
  hal::BChannel* channel() const override { return channel_; }
  void deliver(const call::MidCall& signal) override;
  void release(const call::Release& release) override;

 protected:
  TrunkLeg(call::Call& call, const settings::Trunk& settings);

  void bind(Circuit& circuit, hal::BChannel& channel);
  // The circuit is gone already: tells the call, and ends the leg.
  void report_release(const call::Release& release);
  void send(Message message);
  // As the peer is to get it. False if it cannot get it at all.
  bool adapt(Message& message) const;

  void on_message(const Message& message) override;
  void on_released(const Message& message) override;

  virtual void notify(Notification notification);
  // The location of a cause that this exchange has made.
  virtual Location own_location() const;

  call::Call& call() const { return call_; }
  Circuit& circuit() const { return *circuit_; }
  // False from the release on.
  bool is_in(CircuitState state) const { return circuit_ != nullptr && circuit_->state() == state; }
  Border border() const { return {settings_, call_.plan(), role()}; }
  const settings::Trunk& settings() const { return settings_; }

 private:
  void read_for_user(const Message& message);
  void answer_facility_request(call::UusAnswer answer);

  call::Call& call_;
  const settings::Trunk& settings_;
  Circuit* circuit_ = nullptr;
  hal::BChannel* channel_ = nullptr;
  Timer farewell_;
};

}  // namespace isdnx::isup
