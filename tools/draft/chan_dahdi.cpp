#include "tools/draft/chan_dahdi.hpp"

#include <algorithm>
#include <set>

namespace isdnx::draft {
namespace {

constexpr std::string_view carried_keys[] = {
    "signalling",  "switchtype",
    "group",       "callerid",
    "cid_number",  "msn",
    "overlapdial", "language",
    "usecallerid", "colp_send",
    "aoc_enable",  "max_call_waiting_calls",
    "localprefix", "nationalprefix",
    "linkset",     "internationalprefix",
    "pointcode",   "adjpointcode",
    "defaultdpc",  "networkindicator",
    "ss7type",     "cicbeginswith",
    "dahdichan",
};

std::string why_left_out(std::string_view key) {
  if (key == "context") {
    return "the dialplan is not read; `numbers` and `routes` say where calls go";
  }
  if (key.starts_with("echo") || key.ends_with("gain")) {
    return "isdnx switches B channels bit for bit, with no gain or echo canceller";
  }
  if (key == "trunkgroup" || key == "spanmap") {
    return "there is no NFAS; each span needs its own D channel";
  }
  return "has no counterpart";
}

class ChannelReader {
 public:
  explicit ChannelReader(Notes& notes) : notes_{notes} {}

  // In [channels] a setting holds for every "channel" line below it. "dahdichan" stands for the
  // end of its section.
  void read(const Section& section, Options& options) {
    for (const Entry& entry : section.entries) {
      if (entry.key == "channel" || entry.key == "channels") {
        add(entry, options, result_.channels);
      } else if (entry.key == "sigchan") {
        add(entry, options, result_.signalling_links);
      } else if (entry.key == "pritimer") {
        result_.timers.push_back(entry);
      } else {
        set(entry, options);
      }
    }
    if (const auto listed = options.entries.extract("dahdichan")) {
      add(listed.mapped(), options, result_.channels);
    }
  }

  void leave_out(const Entry& entry) {
    if (told_.insert(entry.key).second) {
      entry.note(notes_, why_left_out(entry.key));
    }
  }

  ChanDahdi finish() { return std::move(result_); }

 private:
  void set(const Entry& entry, Options& options) {
    const std::string key = entry.key == "signaling" ? "signalling" : entry.key;
    if (key == "cicbeginswith") {
      next_cic_ = whole_number(entry.word()).value_or(1);
    }
    const bool carried = std::ranges::count(carried_keys, key) != 0;
    if (carried || key == "context") {
      options.entries[key] = entry;
    }
    if (!carried) {
      leave_out(entry);
    }
  }

  void add(const Entry& entry, const Options& options, std::map<unsigned, Channel>& channels) {
    const auto shared = std::make_shared<const Options>(options);
    const bool is_circuit = entry.key != "sigchan" && options.word("signalling") == "ss7";
    for (const unsigned number : entry.channels(notes_)) {
      channels[number] = {entry, shared, is_circuit ? next_cic_++ : 0};
    }
  }

  Notes& notes_;
  ChanDahdi result_;
  std::set<std::string> told_;
  unsigned next_cic_ = 1;
};

}  // namespace

const Entry* Options::find(std::string_view key) const {
  const auto found = entries.find(key);
  return found == entries.end() || found->second.word().empty() ? nullptr : &found->second;
}

std::string Options::word(std::string_view key) const {
  const Entry* const entry = find(key);
  return entry == nullptr ? "" : entry->word();
}

ChanDahdi read_channels(const std::vector<Section>& sections, Notes& notes) {
  ChannelReader reader{notes};
  Options inherited;
  for (const Section& section : sections) {
    if (section.name == "channels") {
      reader.read(section, inherited);
    }
  }
  // Each further section starts from the end of [channels], and affects no other.
  for (const Section& section : sections) {
    if (section.name == "general" || section.name == "trunkgroups") {
      std::ranges::for_each(section.entries, [&](const Entry& entry) { reader.leave_out(entry); });
    } else if (section.name != "channels" && !section.is_template) {
      Options own = inherited;
      reader.read(section, own);
    }
  }
  return reader.finish();
}

}  // namespace isdnx::draft
