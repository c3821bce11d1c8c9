#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "tools/draft/carry.hpp"

namespace isdnx::draft {
namespace {

constexpr unsigned circuits_per_span = 32;

// Point codes may stand between a link set's channels and its `sigchan`.
const Options& options_of(const std::string& link_set, const Channel& channel,
                          const ChanDahdi& asterisk) {
  for (const auto& [number, link] : asterisk.signalling_links) {
    if (link.options->word("linkset") == link_set) {
      return *link.options;
    }
  }
  return *channel.options;
}

// What timeslot 1 has, going by the span's first circuit.
unsigned first_cic_of(const Line& line, const ChanDahdi& asterisk) {
  const auto& [number, channel] = *asterisk.channels.lower_bound(line.port.base);
  return channel.cic - std::min(channel.cic, number - line.port.base);
}

void note_layout(Draft& draft, const Port& port, unsigned first_cic, const ChanDahdi& asterisk) {
  for (const auto& [number, channel] : asterisk.channels) {
    if (port.has(number) && channel.cic != first_cic + number - port.base) {
      channel.source.note(
          draft.notes,
          fmt::format("channel {} had CIC {} and now has {}, as CICs follow timeslots; change the "
                      "far end to match",
                      number, channel.cic, first_cic + number - port.base));
      break;
    }
  }
  if (!asterisk.signalling_links.contains(port.d_channel())) {
    port.source.note(draft.notes, fmt::format("timeslot 16 of span {} (channel {}) was no sigchan, "
                                              "and is now a signalling link",
                                              port.number, port.d_channel()));
  }
}

void carry_link_set(Draft& draft, const std::string& link_set, const std::vector<Line>& lines,
                    const ChanDahdi& asterisk) {
  const Channel& channel = *lines.front().channel;
  const Options& options = options_of(link_set, channel, asterisk);
  const auto own = whole_number(options.word("pointcode"));
  const auto adjacent = whole_number(options.word("adjpointcode"));
  const auto peer =
      options.find("defaultdpc") ? whole_number(options.word("defaultdpc")) : adjacent;
  if (options.word("ss7type") == "ansi" || !own || !peer) {
    channel.source.note(draft.notes,
                        "no trunk is made: it needs ITU SS7, with pointcode and defaultdpc");
    return;
  }
  settings::Trunk trunk;
  trunk.name = fmt::format("linkset{}", whole_number(link_set).value_or(1));
  trunk.point_code = *own;
  trunk.peer_point_code = *peer;
  trunk.adjacent_point_code = adjacent == peer ? std::nullopt : adjacent;
  trunk.first_cic = first_cic_of(lines.front(), asterisk);
  if (options.word("networkindicator").starts_with("international")) {
    trunk.network = settings::Network::international;
  }
  for (const Line& line : lines) {
    note_layout(draft, line.port, trunk.first_cic + circuits_per_span * trunk.spans.size(),
                asterisk);
    trunk.spans.push_back(span_name(line.port.number));
  }
  if (options.word("networkindicator").ends_with("spare")) {
    options.find("networkindicator")->note(draft.notes, "the spare indicators are not served");
  }
  if (carry(draft, channel.source, [&](Draft& next) { next.values.trunks.push_back(trunk); })) {
    draft.notes.push_back({.is_error = false,
                           .key = "trunk." + trunk.name,
                           .text = "it takes no outgoing call until it has `routes`"});
  }
}

}  // namespace

void carry_trunks(Draft& draft, const std::vector<Line>& lines, const ChanDahdi& asterisk) {
  std::map<std::string, std::vector<Line>> link_sets;
  for (const Line& line : lines) {
    if (line.channel == nullptr) {
      line.port.source.note(draft.notes,
                            fmt::format("span {} is for SS7, and its trunk needs the point codes "
                                        "of chan_dahdi.conf",
                                        line.port.number));
    } else {
      link_sets[line.channel->options->word("linkset")].push_back(line);
    }
  }
  for (auto& [link_set, members] : link_sets) {
    std::ranges::stable_sort(members, {}, [](const Line& line) { return line.channel->cic; });
    carry_link_set(draft, link_set, members, asterisk);
  }
}

}  // namespace isdnx::draft
