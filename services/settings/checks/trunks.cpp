#include <fmt/format.h>

#include "services/settings/checks/checks.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {
namespace {

constexpr std::size_t highest_cic = 4095;  // Q.763 1.2: 12 bits
constexpr std::size_t most_links = 16;     // Q.704 15.2: a link's code has 4 bits

std::size_t last_cic(const Trunk& trunk) { return trunk.first_cic + trunk.spans.size() * 32 - 2; }

void check_trunk(const Settings& settings, const Trunk& trunk, const Value& place) {
  for (std::size_t position = 0; position < trunk.spans.size(); ++position) {
    const Span* const span = find_named(settings.spans, trunk.spans[position]);
    if (span != nullptr && span->type != hal::SpanType::e1) {
      place["spans"][position].error(
          fmt::format("a trunk needs E1 spans, and {} is not one", in_quotes(span->name)));
    }
  }
  if (trunk.spans.size() > most_links) {
    place["spans"].error(fmt::format("a trunk has at most {} spans", most_links));
  }
  if (last_cic(trunk) > highest_cic) {
    place["first_cic"].error(fmt::format("the last circuit would be {}, and the highest is {}",
                                         last_cic(trunk), highest_cic));
  }
  // A point code that could not be read is 0, and has had its message.
  if (trunk.point_code == trunk.peer_point_code &&
      (trunk.point_code != 0 || !place.reading().failed())) {
    place["peer_point_code"].error("this is also our own `point_code`; the two must differ");
  }
}

}  // namespace

void check_trunks(const Settings& settings, const Value& file) {
  for (std::size_t position = 0; position < settings.trunks.size(); ++position) {
    const Trunk& trunk = settings.trunks[position];
    if (!trunk.spans.empty()) {
      check_trunk(settings, trunk, file["trunk"][position]);
    }
  }
}

}  // namespace isdnx::settings
