#include "services/exchange/trunks.hpp"

#include <algorithm>
#include <tuple>

#include "services/interworking/isup/trunk.hpp"

namespace isdnx::exchange {
namespace {

// What cannot change while the trunk is open.
auto structure_of(const settings::Trunk& trunk) {
  return std::tie(trunk.spans, trunk.point_code, trunk.peer_point_code, trunk.network,
                  trunk.first_cic, trunk.adjacent_point_code, trunk.m3ua);
}

}  // namespace

void Trunks::close_changed(const settings::Settings& settings) {
  open_.remove_if([&](const Open& one) {
    const settings::Trunk& old = one.trunk->settings();
    const settings::Trunk* const next = settings::find_named(settings.trunks, old.name);
    return next == nullptr || structure_of(*next) != structure_of(old);
  });
}

void Trunks::close_with(std::string_view span) {
  open_.remove_if([&](const Open& one) {
    const std::vector<std::string>& spans = one.trunk->settings().spans;
    return std::find(spans.begin(), spans.end(), span) != spans.end();
  });
}

void Trunks::serve(call::Plan& plan, const SpanFinder& find_span) {
  for (const settings::Trunk& wanted : plan.settings().trunks) {
    const Open* const found = find(wanted.name);
    const auto trunk = found != nullptr ? found->trunk : open(wanted, plan.settings(), find_span);
    trunk->serve(wanted);
    plan.add(std::make_unique<isup::TrunkRoute>(wanted, trunk), {}, wanted.routes);
  }
}

std::shared_ptr<isup::Trunk> Trunks::open(const settings::Trunk& trunk,
                                          const settings::Settings& settings,
                                          const SpanFinder& find_span) {
  std::vector<hal::Span*> spans;
  // A virtual span is down while nothing is on its D channel, which M3UA does not use.
  std::vector<bool> always_up;
  for (const std::string& name : trunk.spans) {
    spans.push_back(&find_span(name));
    always_up.push_back(trunk.m3ua && !settings::find_named(settings.spans, name)->dahdi);
  }
  Open& one = open_.emplace_back();
  const auto observe = [&one, always_up](std::size_t span, hal::LineState state) {
    if (one.trunk) {
      one.trunk->set_span_failed(span, state != hal::LineState::up && !always_up[span]);
    }
  };
  one.transport = transports_.open(trunk, spans, observe);
  one.trunk = std::make_shared<isup::Trunk>(switchboard_, trunk, spans, one.transport->service());
  for (std::size_t span = 0; span < spans.size(); ++span) {
    observe(span, spans[span]->state());
  }
  return one.trunk;
}

const Trunks::Open* Trunks::find(std::string_view name) const {
  const auto found = std::find_if(open_.begin(), open_.end(), [&](const Open& one) {
    return one.trunk->settings().name == name;
  });
  return found != open_.end() ? &*found : nullptr;
}

}  // namespace isdnx::exchange
