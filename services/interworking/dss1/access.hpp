#pragma once

#include <array>
#include <string>

#include "hal/span.hpp"
#include "services/call/switchboard.hpp"
#include "services/interworking/dss1/spellings.hpp"
#include "services/interworking/dss1/waiting_call.hpp"
#include "stack/lapd/entity.hpp"
#include "stack/q931/interface.hpp"

namespace isdnx::dss1 {

// A span towards a PBX or a bus of terminals: LAPD and Q.931 on its D channel, and a leg for each
// call. Destroying it ends its calls.
class Access final : private hal::SpanListener,
                     private lapd::Physical,
                     private lapd::Listener,
                     private q931::DataLink,
                     private q931::InterfaceListener {
 public:
  Access(hal::Span& span, call::Switchboard& switchboard, const Spellings& spellings);
  ~Access() override;

  // Both belong to the switchboard's present plan. A span without a subscriber takes no calls.
  // `after_crash`: the PBX may hold calls that this exchange knows nothing of.
  void serve(const settings::Settings& settings, const settings::Subscriber* subscriber,
             bool after_crash);
  const settings::Subscriber* subscriber() const { return subscriber_; }

  // Moves a leg from one timeslot to another. Whatever a channel heard stops with its leg.
  void move_channel(const AccessLeg& leg, std::optional<q931::Timeslot> from,
                    std::optional<q931::Timeslot> to);
  // The leg that has the timeslot, or null.
  const AccessLeg* user_of(q931::Timeslot timeslot) const { return users_.at(timeslot); }

  std::string_view name() const { return name_; }
  hal::Span& span() const { return span_; }
  WaitingCall& waiting_call() { return waiting_call_; }
  lapd::Entity& layer2() { return layer2_; }
  q931::Interface& layer3() { return layer3_; }
  call::Switchboard& switchboard() const { return switchboard_; }
  const Spellings& spellings() const { return spellings_; }
  const Logger& logger() const { return logger_; }

  // What the spellings remember outside any call.
  call::Attachments attachments;

 private:
  void on_line_state(hal::LineState state) override;
  void on_frame(hal::Frame frame) override { layer2_.handle_frame(frame); }
  // LAPD recovers a lost frame by its sequence numbers, and the hal has counted it.
  void on_damaged_frame() override {}

  void send(Octets frame) override { span_.d_channel().send(frame); }
  void activate() override { span_.wake(); }

  void on_established(lapd::Tei tei) override { layer3_.handle_established(tei); }
  void on_released(lapd::Tei tei) override { layer3_.handle_released(tei); }
  void on_message(lapd::Tei tei, Octets message) override { layer3_.handle_message(tei, message); }

  // What layer 2 does not take, Q.931's timers recover.
  void establish(q931::Tei tei) override { layer2_.establish(tei); }
  void send(q931::Tei tei, Octets message) override { layer2_.send(tei, message); }
  void broadcast(Octets message) override { layer2_.broadcast(message); }

  void on_setup(q931::Call& signalling, const q931::Message& setup) override;
  void on_register(q931::Registration& registration, const q931::Message& message) override;
  void on_facility(q931::Tei tei, const q931::Message& message) override;

  void silence(q931::Timeslot timeslot);

  hal::Span& span_;
  call::Switchboard& switchboard_;
  const Spellings& spellings_;
  const std::string name_;
  const Logger logger_;
  const settings::Subscriber* subscriber_ = nullptr;
  std::array<const AccessLeg*, 32> users_{};
  WaitingCall waiting_call_{*this};
  lapd::Entity layer2_;
  q931::Interface layer3_;
};

}  // namespace isdnx::dss1
