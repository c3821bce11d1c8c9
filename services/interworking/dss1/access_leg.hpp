#pragma once

#include "services/call/call.hpp"
#include "services/interworking/dss1/access.hpp"

namespace isdnx::dss1 {

// What a call from a user and a call to a user have in common: the channel, the active phase and
// clearing.
class AccessLeg : public virtual call::Leg, public q931::CallListener {
 public:
  std::string_view line() const override { return access_.name(); }
  Logger tagged(const Logger& logger) const override;
  std::optional<call::LegReference> reference() const override;
  hal::BChannel* channel() const override;
  void deliver(const call::MidCall& signal) override;
  void release(const call::Release& release) override;

  call::Call& call() const { return call_; }
  // Neither may be used once the leg `is_gone`, which a timer or a completion can outlive briefly.
  Access& access() const { return access_; }
  q931::Call& signalling() const { return *signalling_; }
  bool is_gone() const { return signalling_ == nullptr; }

  settings::Profile profile() const { return party.subscriber->profile; }
  // A national or international number, as this subscriber's profile sends it.
  Number spelt(const Number& number) const;
  // Asked for by message or by keypad. Each tells the other party, or says why it cannot be done.
  std::optional<CauseValue> hold();
  std::optional<CauseValue> retrieve();

 protected:
  AccessLeg(Access& access, call::Call& call) : access_{access}, call_{call} {}

  void bind(q931::Call& signalling);
  // A message of the call's establishment.
  virtual void read(const q931::Message& message) = 0;

 private:
  void on_message(q931::Tei tei, const q931::Message& message) final;
  void on_cleared(const q931::Clearing& clearing, q931::ElementList& reply) final;
  void on_channel_changed() final { follow_channel(); }
  void on_tone_over() final;
  void on_gone() final;
  void on_suspended() final { rearranged(Notification::user_suspended); }
  void on_resumed() final { rearranged(Notification::user_resumed); }

  void follow_channel();
  void rearranged(Notification notification);
  std::optional<hal::Tone> clearing_tone(CauseValue cause) const;

  Access& access_;
  call::Call& call_;
  q931::Call* signalling_ = nullptr;
  std::optional<q931::Timeslot> timeslot_;
};

}  // namespace isdnx::dss1
