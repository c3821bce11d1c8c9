#include "tools/draft/import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <tuple>

#include "tools/control/reply.hpp"
#include "tools/draft/carry.hpp"

namespace isdnx::draft {
namespace {

struct Sources {
  std::vector<Entry> system;
  ChanDahdi asterisk;
};

[[noreturn]] void refuse_import(const Notes& problems) {
  throw control::Failure{control::Status::usage, settings::to_string(problems)};
}

bool is_chan_dahdi(const std::vector<std::string>& lines) {
  return std::ranges::any_of(lines, [](const std::string& line) {
    const std::string plain = lower_case(line);
    return plain.starts_with("channel") || plain.starts_with("[channels]") ||
           plain.starts_with("dahdichan") || plain.starts_with("#include");
  });
}

Sources read_sources(const std::vector<std::string>& paths, Notes& notes) {
  Sources sources;
  Notes errors;
  std::vector<std::pair<std::string, std::vector<std::string>>> of_asterisk;
  for (const std::string& path : paths) {
    try {
      std::vector<std::string> lines = lines_of(path);
      if (!has_sections(lines) && is_system_conf(lines)) {
        std::ranges::move(read_system_conf(path, lines, notes), std::back_inserter(sources.system));
      } else if (is_chan_dahdi(lines)) {
        of_asterisk.emplace_back(path, std::move(lines));
      } else {
        throw std::runtime_error{
            "this sets up no span or channel, as a system.conf or a chan_dahdi.conf would"};
      }
    } catch (const std::runtime_error& error) {
      errors.push_back({.file = path, .text = error.what()});
    }
  }
  if (!errors.empty()) {
    refuse_import(errors);
  }
  // A fragment comes last, since the main file may include it.
  std::stable_partition(of_asterisk.begin(), of_asterisk.end(),
                        [](const auto& file) { return has_sections(file.second); });
  AsteriskFiles files{notes};
  for (const auto& [path, lines] : of_asterisk) {
    files.read(path, lines);
  }
  sources.asterisk = read_channels(files.sections(), notes);
  return sources;
}

bool is_digital(const Channel& channel) {
  const std::string signalling = channel.options->word("signalling");
  return signalling.starts_with("pri_") || signalling.starts_with("bri_") || signalling == "ss7";
}

// Without system.conf only the channels are left to go by: an E1 skips its sixteenth.
std::vector<Port> guess_ports(const ChanDahdi& asterisk, Notes& notes) {
  std::vector<Port> ports;
  for (const auto& [number, channel] : asterisk.channels) {
    if (!is_digital(channel) || (!ports.empty() && ports.back().has(number))) {
      continue;
    }
    const auto has = [&, base = number](unsigned position) {
      return asterisk.channels.contains(base + position - 1);
    };
    const std::string signalling = channel.options->word("signalling");
    Port port{channel.source, static_cast<unsigned>(ports.size() + 1), hal::SpanType::e1, number};
    if (signalling.starts_with("bri_")) {
      port.type = hal::SpanType::bri_ptmp;
    } else if (signalling != "ss7" &&
               (has(16) || (!has(17) && channel.options->word("switchtype") != "euroisdn"))) {
      port.type = hal::SpanType::t1;
    }
    channel.source.note(notes, fmt::format("channels {}-{} are taken for DAHDI span {}; import "
                                           "system.conf too, to be sure",
                                           number, number + port.size() - 1, port.number));
    ports.push_back(port);
  }
  return ports;
}

void note_stray_channels(const SystemConf& system, const ChanDahdi& asterisk, Notes& notes) {
  std::map<std::pair<std::string, unsigned>, std::vector<unsigned>> by_line;
  for (const auto& [number, channel] : asterisk.channels) {
    const auto holds = [which = number](const Port& port) { return port.has(which); };
    if (std::ranges::none_of(system.ports, holds)) {
      by_line[{channel.source.file, channel.source.line}].push_back(number);
    }
  }
  for (const auto& [place, numbers] : by_line) {
    const Channel& channel = asterisk.channels.at(numbers.front());
    channel.source.note(notes,
                        fmt::format("channels {} are left out: {}", control::as_ranges(numbers),
                                    is_digital(channel) ? "system.conf has no span for them"
                                                        : "they are not ISDN or SS7"));
  }
}

Line line_of(const Port& port, const ChanDahdi& asterisk, Notes& notes) {
  Line line{port};
  const auto first = asterisk.channels.lower_bound(port.base);
  if (first == asterisk.channels.end() || !port.has(first->first)) {
    if (!asterisk.channels.empty()) {
      port.source.note(notes, fmt::format("Asterisk did not use span {}", port.number));
    }
    return line;
  }
  line.channel = &first->second;
  const std::string signalling = line.channel->options->word("signalling");
  if (hal::is_basic(port.type) && is_digital(*line.channel) && !signalling.ends_with("ptmp")) {
    line.port.type = hal::SpanType::bri;
  }
  for (auto other = first; other != asterisk.channels.end() && port.has(other->first); ++other) {
    for (const std::string_view key : {"context", "group", "callerid"}) {
      if (other->second.options->word(key) != line.channel->options->word(key)) {
        other->second.source.note(
            notes, fmt::format("a span has one subscriber, so span {} has the settings of its "
                               "first channel throughout",
                               port.number));
      }
    }
  }
  return line;
}

}  // namespace

Draft import_files(const std::vector<std::string>& paths) {
  Draft draft;
  draft.heading = fmt::format("An isdnx exchange, imported from {}.", fmt::join(paths, " and "));
  const Sources sources = read_sources(paths, draft.notes);
  SystemConf system = lay_out(sources.system, draft.notes);
  if (sources.system.empty()) {
    system.ports = guess_ports(sources.asterisk, draft.notes);
  }
  note_stray_channels(system, sources.asterisk, draft.notes);
  if (system.ports.empty()) {
    draft.notes.push_back(
        {.file = paths.front(), .text = "there is no ISDN or SS7 span to import"});
    refuse_import(draft.notes);
  }

  std::vector<Line> accesses;
  std::vector<Line> trunks;
  Options first_options;
  for (const Port& port : system.ports) {
    const Line line = line_of(port, sources.asterisk, draft.notes);
    const bool is_ss7 = line.channel != nullptr
                            ? line.channel->options->word("signalling") == "ss7"
                            : std::ranges::count(system.mtp2_channels, port.d_channel()) != 0;
    (is_ss7 ? trunks : accesses).push_back(line);
    draft.remarks.emplace(
        "span." + draft.add_card_span(port.number, line.port.type),
        fmt::format("DAHDI channels {}-{}.", port.base, port.base + port.size() - 1));
    if (line.channel != nullptr) {
      const auto& entries = line.channel->options->entries;
      first_options.entries.insert(entries.begin(), entries.end());
    }
  }
  carry_numbering(draft, system.zone, first_options);
  carry_timers(draft, sources.asterisk.timers);
  carry_subscribers(draft, accesses);
  carry_trunks(draft, trunks, sources.asterisk);
  std::ranges::stable_sort(draft.notes, {}, [](const settings::Problem& note) {
    return std::tuple{note.file.empty(), note.file, note.line};
  });
  return draft;
}

}  // namespace isdnx::draft
