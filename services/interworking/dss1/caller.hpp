#pragma once

#include "services/interworking/dss1/access_leg.hpp"

namespace isdnx::dss1 {

// The leg of a user who makes a call (Q.931 5.1).
class Caller final : public AccessLeg, public call::CallingLeg {
 public:
  // Fills in the call's setup.
  Caller(Access& access, call::Call& call, q931::Call& signalling, const q931::Message& setup);

  // Once the call has adopted the leg.
  void begin(const q931::Message& setup);

  void ask_for_digits() override;
  void proceed() override;
  void progress(const call::Progress& progress) override;
  void answer(const call::Answer& answer) override;

 private:
  void read(const q931::Message& message) override;
  void on_dialling_timeout() override { dial({.complete = true}); }

  void dial(Dialling dialling);
  void stop_dial_tone();
  void add_connected(const call::Identity& connected, q931::ElementList& elements) const;

  bool dial_tone_ = false;
};

}  // namespace isdnx::dss1
