#include <fmt/format.h>

#include "hal/sctp/address.hpp"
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

void check_transport(const Trunk& trunk, const Value& place) {
  if (trunk.adjacent_point_code && trunk.m3ua) {
    place["adjacent_point_code"].error(
        "this is for links in timeslot 16, and `m3ua` replaces them");
  } else if (trunk.adjacent_point_code == trunk.point_code) {
    place["adjacent_point_code"].error("this is also our own `point_code`; the two must differ");
  }
  if (trunk.m3ua) {
    const auto remote = hal::parse_address(trunk.m3ua->address);
    const auto local = hal::parse_address(trunk.m3ua->local_address);
    if (remote && local && remote->family() != local->family()) {
      place["m3ua"]["local_address"].error("this and `address` must both be IPv4 or both IPv6");
    }
  }
}

// The gateway would hand all of the peer's messages to one of the two.
void check_relation(const Trunk& earlier, const Trunk& trunk, const Value& place) {
  if (trunk.m3ua && earlier.m3ua == trunk.m3ua && earlier.network == trunk.network &&
      earlier.point_code == trunk.point_code && earlier.peer_point_code == trunk.peer_point_code) {
    place["peer_point_code"].error(fmt::format(
        "trunk {} reaches this point through the same gateway; list all the spans in one trunk",
        in_quotes(earlier.name)));
  }
}

}  // namespace

void check_trunks(const Settings& settings, const Value& file) {
  for (std::size_t position = 0; position < settings.trunks.size(); ++position) {
    const Trunk& trunk = settings.trunks[position];
    if (!trunk.spans.empty()) {
      check_trunk(settings, trunk, file["trunk"][position]);
    }
    check_transport(trunk, file["trunk"][position]);
    for (std::size_t earlier = 0; earlier < position; ++earlier) {
      check_relation(settings.trunks[earlier], trunk, file["trunk"][position]);
    }
  }
}

}  // namespace isdnx::settings
