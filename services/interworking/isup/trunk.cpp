#include "services/interworking/isup/trunk.hpp"

#include "services/interworking/isup/incoming_leg.hpp"
#include "services/interworking/isup/outgoing_leg.hpp"

namespace isdnx::isup {
namespace {

constexpr unsigned cics_per_span = 32;

std::vector<CicRange> runs_of(const std::vector<hal::Span*>& spans, unsigned first_cic) {
  std::vector<CicRange> runs;
  for (std::size_t span = 0; span < spans.size(); ++span) {
    const std::uint32_t timeslots = hal::b_timeslots(spans[span]->type());
    for (unsigned timeslot = 1; timeslot < cics_per_span; ++timeslot) {
      const auto cic = static_cast<Cic>(first_cic + span * cics_per_span + timeslot - 1);
      if ((timeslots >> timeslot & 1U) == 0) {
        continue;
      }
      if ((timeslots >> (timeslot - 1) & 1U) == 0) {
        runs.push_back({cic, cic});
      }
      runs.back().last = cic;
    }
  }
  return runs;
}

Options options_of(const settings::Trunk& trunk) {
  return {{static_cast<mtp::PointCode>(trunk.point_code),
           static_cast<mtp::PointCode>(trunk.peer_point_code),
           trunk.network == settings::Network::national ? mtp::Network::national
                                                        : mtp::Network::international},
          trunk.request_calling_number};
}

}  // namespace

Trunk::Trunk(call::Switchboard& switchboard, const settings::Trunk& settings,
             std::vector<hal::Span*> spans, mtp::Service& service)
    : switchboard_{switchboard},
      settings_{&settings},
      name_{settings.name},
      first_cic_{settings.first_cic},
      spans_{std::move(spans)},
      circuits_{switchboard.environment(),  name_, service, *this, options_of(settings),
                runs_of(spans_, first_cic_)} {}

Trunk::~Trunk() { circuits_.release_all(CauseValue::temporary_failure); }

void Trunk::serve(const settings::Trunk& settings) {
  settings_ = &settings;
  circuits_.request_calling_numbers(settings.request_calling_number);
}

void Trunk::set_span_failed(std::size_t span, bool failed) {
  const auto first = static_cast<Cic>(first_cic_ + span * cics_per_span);
  circuits_.set_failed({first, static_cast<Cic>(first + cics_per_span - 1)}, failed);
}

Trunk::Place Trunk::place_of(Cic cic) const {
  return {(cic - first_cic_) / cics_per_span, (cic - first_cic_) % cics_per_span + 1};
}

hal::BChannel& Trunk::channel_of(Cic cic) const {
  const Place place = place_of(cic);
  return spans_[place.span]->b_channel(place.timeslot);
}

void Trunk::on_incoming_call(Circuit& circuit, const Message& iam) {
  call::Call& call = switchboard_.new_call();
  auto owned = std::make_unique<IncomingLeg>(call, *settings_, circuit, channel_of(circuit.cic()));
  IncomingLeg& leg = *owned;
  call.adopt(std::move(owned));
  leg.begin(iam);
}

void Trunk::on_loop(Cic cic, bool looped) {
  hal::BChannel& channel = channel_of(cic);
  looped ? channel.hear(channel, hal::Transfer::transparent) : channel.hear_nothing();
}

TrunkRoute::TrunkRoute(const settings::Trunk& settings, std::weak_ptr<Trunk> target)
    : target_{std::move(target)} {
  trunk = &settings;
  takes_overlap = settings.overlap_sending;
}

call::Destination::Offer TrunkRoute::offer(call::Call& call, const call::Setup& setup) {
  const std::shared_ptr<Trunk> target = target_.lock();
  if (!target) {
    return Cause{CauseValue::network_out_of_order};
  }
  auto leg = std::make_unique<OutgoingLeg>(call, *trunk, *target);
  if (const auto refusal = leg->offer(setup)) {
    return Cause{*refusal};
  }
  return leg;
}

}  // namespace isdnx::isup
