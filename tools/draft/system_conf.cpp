#include "tools/draft/system_conf.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "hal/dahdi/advice.hpp"
#include "services/settings/file/text_file.hpp"

namespace isdnx::draft {
namespace {

using hal::SpanType;
using Channels = std::set<unsigned>;

constexpr unsigned highest_span = 1024;

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_b_key(std::string_view key) { return is_among(key, {"bchan", "indclear"}); }
bool is_d_key(std::string_view key) {
  return is_among(key, {"dchan", "hardhdlc", "fcshdlc", "mtp2"});
}

// A span's line, with the channels that stand between it and the next one.
struct Declared {
  Port port;
  bool is_cas = false;
  bool follows_a_span = false;  // so that the channels below may be any span's
  Channels b_below;
  Channels d_below;
};

// span=NUMBER,TIMING,BUILD-OUT,FRAMING,CODING[,crc4][,yellow][,nt][,term]
std::optional<Declared> declare_span(const Entry& entry) {
  const std::vector<std::string> fields = entry.words();
  const auto number = fields.size() >= 5 ? whole_number(fields[0]) : std::nullopt;
  if (!number || *number == 0 || *number > highest_span ||
      !is_among(fields[3], {"ccs", "cas", "esf", "d4", "sf"})) {
    return std::nullopt;
  }
  Declared span{{entry, *number, SpanType::t1}, fields[3] == "cas"};
  if (fields[3] == "ccs" && fields[4] == "ami" && std::ranges::count(fields, "crc4") == 0) {
    span.port.type = SpanType::bri_ptmp;
  } else if (fields[3] == "ccs" || span.is_cas) {
    span.port.type = SpanType::e1;
  }
  return span;
}

// dynamic=DRIVER,ADDRESS,CHANNELS,TIMING. Its number comes later.
std::optional<Declared> declare_dynamic(const Entry& entry) {
  const std::vector<std::string> fields = entry.words();
  for (const SpanType type : {SpanType::e1, SpanType::t1, SpanType::bri_ptmp}) {
    const Port port{entry, 0, type};
    if (fields.size() >= 3 && whole_number(fields[2]) == port.size()) {
      return Declared{port};
    }
  }
  return std::nullopt;
}

class Layout {
 public:
  explicit Layout(Notes& notes) : notes_{notes} {}

  void read(const Entry& entry) {
    if (entry.key == "span" || entry.key == "dynamic") {
      declare(entry);
    } else if (is_b_key(entry.key) || is_d_key(entry.key)) {
      add_channels(entry);
    } else if (entry.key == "defaultzone" || (entry.key == "loadzone" && !result_.zone)) {
      result_.zone = entry;
    } else if (entry.key.starts_with("fx") || entry.key.starts_with("e&m") || entry.key == "cas") {
      entry.note(notes_, fmt::format("channels {} are analogue or CAS, and isdnx serves neither",
                                     printable(entry.value)));
    } else if (entry.key == "echocanceller") {
      if (!std::exchange(told_of_echo_, true)) {
        entry.note(notes_, "isdnx switches B channels bit for bit, and cancels no echo");
      }
    } else if (!is_among(entry.key, {"loadzone", "alaw", "mulaw", "deflaw", "unused"})) {
      entry.note(notes_, "has no counterpart");
    }
    after_span_ = entry.key == "span" || entry.key == "dynamic";
  }

  SystemConf finish() {
    number_dynamic_spans();
    std::ranges::stable_sort(spans_, {}, [](const Declared& span) { return span.port.number; });
    unsigned next_channel = 1;
    unsigned last_number = 0;
    for (Declared& span : spans_) {
      Port& port = span.port;
      if (port.number == last_number) {
        port.source.note(notes_, fmt::format("span {} is declared twice", port.number));
        continue;
      }
      place(span, next_channel, port.number != last_number + 1);
      if (is_usable(span)) {
        result_.ports.push_back(port);
      }
      next_channel = port.base + port.size();
      last_number = port.number;
    }
    return std::move(result_);
  }

 private:
  void declare(const Entry& entry) {
    auto span = entry.key == "span" ? declare_span(entry) : declare_dynamic(entry);
    if (!span) {
      entry.note(notes_, fmt::format("\"{}\" is not an E1, T1 or BRI as dahdi_cfg reads them",
                                     printable(entry.value)));
      return;
    }
    span->follows_a_span = after_span_;
    spans_.push_back(std::move(*span));
  }

  void add_channels(const Entry& entry) {
    const std::vector<unsigned> channels = entry.channels(notes_);
    const bool bearers = is_b_key(entry.key);
    (bearers ? b_channels_ : d_channels_).insert(channels.begin(), channels.end());
    if (!spans_.empty()) {
      (bearers ? spans_.back().b_below : spans_.back().d_below)
          .insert(channels.begin(), channels.end());
    }
    if (entry.key == "mtp2") {
      result_.mtp2_channels.insert(result_.mtp2_channels.end(), channels.begin(), channels.end());
    }
  }

  void number_dynamic_spans() {
    unsigned highest = 0;
    for (const Declared& span : spans_) {
      highest = std::max(highest, span.port.number);
    }
    for (Declared& span : spans_) {
      if (span.port.number == 0) {
        span.port.number = ++highest;
        span.port.source.note(notes_, fmt::format("taken for DAHDI span {}", highest));
      }
    }
  }

  // The base that would put the span's D channel there, if the B channels then fit.
  static std::optional<unsigned> base_by(Port port, unsigned d_channel, unsigned first_b,
                                         unsigned least) {
    const unsigned offset = hal::d_position(port.type) - 1;
    port.base = d_channel - offset;
    return d_channel >= least + offset && port.has(first_b) ? std::optional{port.base}
                                                            : std::nullopt;
  }

  // Analogue spans have no line of their own, but leave a gap in the spans' numbers.
  void place(Declared& span, unsigned next_channel, bool after_gap) const {
    Port& port = span.port;
    const auto next_b = b_channels_.lower_bound(next_channel);
    const auto next_d = d_channels_.lower_bound(next_channel);
    // An E1 can be ccs,ami too, but the third channel of a BRI is never a bearer.
    if (port.type == SpanType::bri_ptmp && next_b != b_channels_.end() &&
        b_channels_.contains(*next_b + 1) && b_channels_.contains(*next_b + 2) &&
        *next_b == next_channel) {
      port.type = SpanType::e1;
    }
    std::optional<unsigned> base;
    if (!span.follows_a_span && span.d_below.size() == 1 && !span.b_below.empty()) {
      base = base_by(port, *span.d_below.begin(), *span.b_below.begin(), next_channel);
    }
    if (!base && after_gap && next_b != b_channels_.end()) {
      base = next_d == d_channels_.end() ? std::nullopt
                                         : base_by(port, *next_d, *next_b, next_channel);
      base = base.value_or(*next_b);
    }
    port.base = base.value_or(next_channel);
  }

  bool is_usable(const Declared& span) const {
    const Port& port = span.port;
    const auto bearers = std::ranges::count_if(b_channels_, [&](unsigned channel) {
      return port.has(channel) && channel != port.d_channel();
    });
    const auto tell = [&](std::string_view text) {
      port.source.note(notes_, fmt::format("span {} {}", port.number, text));
    };
    if (span.is_cas || bearers == 0) {
      tell(span.is_cas ? "is left out: it is framed for CAS" : "is left out: it has no bchan");
      return false;
    }
    if (!d_channels_.contains(port.d_channel())) {
      tell(fmt::format("needs a D channel of its own: add dchan={}", port.d_channel()));
    }
    if (bearers < port.size() - 1) {
      tell(fmt::format("has {} B channels, and isdnx needs all {} as bchan", bearers,
                       port.size() - 1));
    }
    return true;
  }

  Notes& notes_;
  std::vector<Declared> spans_;
  Channels b_channels_;
  Channels d_channels_;
  SystemConf result_;
  bool after_span_ = false;
  bool told_of_echo_ = false;
};

// Examples that people copy from have comments after ";" too.
std::string_view without_comment(std::string_view line) {
  return settings::trimmed(line.substr(0, line.find_first_of("#;")));
}

std::string key_of(std::string_view line) {
  return lower_case(settings::trimmed(line.substr(0, line.find('='))));
}

}  // namespace

unsigned Port::size() const { return type == SpanType::e1 ? 31 : hal::d_position(type); }

unsigned Port::d_channel() const { return base + hal::d_position(type) - 1; }

bool is_system_conf(const std::vector<std::string>& lines) {
  return std::ranges::any_of(lines, [](const std::string& line) {
    const std::string key = key_of(without_comment(line));
    return is_b_key(key) || is_d_key(key) ||
           is_among(key, {"span", "dynamic", "loadzone", "defaultzone", "fxsks", "fxoks"});
  });
}

std::vector<Entry> read_system_conf(const std::string& path, const std::vector<std::string>& lines,
                                    Notes& notes) {
  std::vector<Entry> entries;
  for (unsigned number = 1; number <= lines.size(); ++number) {
    const std::string_view line = without_comment(lines[number - 1]);
    if (const std::size_t equals = line.find('='); equals != std::string_view::npos) {
      entries.push_back(
          {path, number, key_of(line), std::string{settings::trimmed(line.substr(equals + 1))}});
    } else if (!line.empty() && !line.starts_with("```")) {
      Entry{path, number}.note(notes, "this line is not KEYWORD=VALUE");
    }
  }
  return entries;
}

SystemConf lay_out(const std::vector<Entry>& entries, Notes& notes) {
  Layout layout{notes};
  for (const Entry& entry : entries) {
    layout.read(entry);
  }
  return layout.finish();
}

}  // namespace isdnx::draft
