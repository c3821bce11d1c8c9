#pragma once

#include <memory>
#include <string>
#include <vector>

#include "hal/span.hpp"
#include "services/call/switchboard.hpp"
#include "stack/isup/circuit_group.hpp"

namespace isdnx::isup {

// The circuits towards one peer, the timeslots that they stand for, and the calls on them.
class Trunk : private TrunkListener {
 public:
  struct Place {
    std::size_t span;  // in the order of the settings
    unsigned timeslot;
  };

  Trunk(call::Switchboard& switchboard, const settings::Trunk& settings,
        std::vector<hal::Span*> spans, mtp::Service& service);
  // Ends the calls.
  ~Trunk() override;

  // The trunk's settings in the switchboard's present plan. Its spans, codes and CICs are the same.
  void serve(const settings::Trunk& settings);
  void set_span_failed(std::size_t span, bool failed);

  CircuitGroup& circuits() { return circuits_; }
  const CircuitGroup& circuits() const { return circuits_; }
  const settings::Trunk& settings() const { return *settings_; }
  Place place_of(Cic cic) const;
  hal::BChannel& channel_of(Cic cic) const;
  hal::Law law() const { return hal::law_of(spans_.front()->type()); }

 private:
  void on_incoming_call(Circuit& circuit, const Message& iam) override;
  void on_loop(Cic cic, bool looped) override;

  call::Switchboard& switchboard_;
  const settings::Trunk* settings_;
  const std::string name_;
  const unsigned first_cic_;
  const std::vector<hal::Span*> spans_;
  CircuitGroup circuits_;
};

// Where a trunk's routes lead. A plan may outlive the trunk.
class TrunkRoute : public call::Destination {
 public:
  TrunkRoute(const settings::Trunk& settings, std::weak_ptr<Trunk> target);
  Offer offer(call::Call& call, const call::Setup& setup) override;

 private:
  std::weak_ptr<Trunk> target_;
};

}  // namespace isdnx::isup
