#include "tests/services/support/test_exchange.hpp"

#include <stdexcept>

#include "services/interworking/dss1/access.hpp"
#include "services/interworking/isup/trunk.hpp"
#include "services/settings/load.hpp"

namespace isdnx::test {
namespace {

// The last is kept, because a fuzzer would otherwise spend its time in reading one text.
std::shared_ptr<const settings::Settings> settings_from(std::string_view configuration) {
  static std::string last_text;
  static std::shared_ptr<const settings::Settings> last;
  if (!last || configuration != last_text) {
    settings::Loaded loaded = settings::load_text(configuration);
    if (!loaded.settings) {
      throw std::invalid_argument{to_string(loaded.problems.front())};
    }
    last = std::make_shared<const settings::Settings>(std::move(*loaded.settings));
    last_text = configuration;
  }
  return last;
}

}  // namespace

TestExchange::TestExchange(VirtualTime& time, std::string_view configuration)
    : environment_{time.environment}, store_{time.clock}, exchange_{environment_, store_, hasher_} {
  configure(configuration);
}

void TestExchange::configure(std::string_view configuration) {
  const auto settings = settings_from(configuration);
  for (const auto& [name, span] : spans_) {
    if (settings::find_named(settings->spans, name) == nullptr) {
      exchange_.close_span(name);
    }
  }
  for (const settings::Span& span : settings->spans) {
    if (!spans_.contains(span.name)) {
      spans_[span.name] = std::make_unique<FakeSpan>(clock(), span.name, span.type);
    }
  }
  exchange_.configure(settings,
                      [this](const std::string& name) -> hal::Span& { return span(name); });
}

std::string TestExchange::leftovers() {
  std::string found;
  for (const call::Call& call : exchange_.switchboard().calls()) {
    found += fmt::format("call {} is {}; ", call.id(), name_of(call.state()));
  }
  for (const auto& [name, access] : exchange_.accesses()) {
    const q931::Interface& layer3 = access->layer3();
    if (layer3.channels().in(q931::ChannelState::free) != layer3.access().channels) {
      found += fmt::format("{} has a channel that is not free; ", name);
    }
  }
  for (const exchange::Trunks::Open& open : exchange_.trunks().all()) {
    for (const isup::CircuitStatus& circuit : open.trunk->circuits().status()) {
      if (circuit.is_busy()) {
        found += fmt::format("circuit {} of {} is {}; ", circuit.cic, open.trunk->settings().name,
                             name_of(circuit.state));
      }
    }
  }
  for (const auto& [name, span] : spans_) {
    for (unsigned timeslot = 1; timeslot < 32; ++timeslot) {
      if (const FakeChannel& channel = span->b_channel(timeslot);
          channel.hears != "nothing" || channel.mixed || channel.listener != nullptr) {
        found += fmt::format("{} is in use and hears {}; ", channel.name, channel.hears);
      }
    }
  }
  return found;
}

}  // namespace isdnx::test
