#include <fmt/format.h>

#include <algorithm>

#include "services/settings/words.hpp"
#include "tools/draft/carry.hpp"

namespace isdnx::draft {
namespace {

struct Country {
  std::string_view zone;
  std::string_view code;
  std::string_view national_prefix;
  std::string_view international_prefix = "00";
};

constexpr Country countries[] = {
    {"at", "43", "0"},  {"au", "61", "0", "0011"}, {"be", "32", "0"}, {"ch", "41", "0"},
    {"cz", "420", ""},  {"de", "49", "0"},         {"dk", "45", ""},  {"es", "34", ""},
    {"fi", "358", "0"}, {"fr", "33", "0"},         {"gr", "30", ""},  {"in", "91", "0"},
    {"it", "39", ""},   {"mx", "52", ""},          {"nl", "31", "0"}, {"no", "47", ""},
    {"nz", "64", "0"},  {"pl", "48", ""},          {"pt", "351", ""}, {"se", "46", "0"},
    {"uk", "44", "0"},  {"us", "1", "1", "011"},   {"za", "27", "0"},
};

void carry_zone(Draft& draft, const Entry& zone) {
  const std::string name = zone.word();
  if (!carry(draft, zone, [&](Draft& next) { next.values.exchange.tone_zone = name; })) {
    return;
  }
  const auto* const country = std::ranges::find(countries, name, &Country::zone);
  settings::Exchange& exchange = draft.values.exchange;
  if (country != std::end(countries) && country->code != exchange.country_code) {
    exchange.country_code = country->code;
    exchange.area_code.clear();
    exchange.national_prefix = country->national_prefix;
    exchange.international_prefix = country->international_prefix;
  }
}

}  // namespace

bool carry(Draft& draft, const Entry& source, const std::function<void(Draft&)>& change) {
  const auto refusal = draft.attempt(change);
  if (refusal) {
    source.note(draft.notes, "left out, for " + *refusal);
  }
  return !refusal;
}

// Asterisk puts these before a number of each type: 00, 0 and 0711, or +, +49 and +49711.
void carry_numbering(Draft& draft, const std::optional<Entry>& zone, const Options& options) {
  if (zone) {
    carry_zone(draft, *zone);
  }
  const auto set = [&](std::string_view key, std::string settings::Exchange::*member,
                       const std::string& value) {
    if (const Entry* const entry = options.find(key)) {
      carry(draft, *entry, [&](Draft& next) { next.values.exchange.*member = value; });
    }
  };
  const std::string abroad = options.word("internationalprefix");
  const std::string national = options.word("nationalprefix");
  const std::string local = options.word("localprefix");
  if (abroad != "+") {
    set("internationalprefix", &settings::Exchange::international_prefix, abroad);
  }
  if (!abroad.empty() && national.starts_with(abroad)) {
    set("nationalprefix", &settings::Exchange::country_code, national.substr(abroad.size()));
  } else {
    set("nationalprefix", &settings::Exchange::national_prefix, national);
  }
  const std::string before = national.empty() ? draft.values.exchange.national_prefix : national;
  set("localprefix", &settings::Exchange::area_code,
      local.substr(local.starts_with(before) ? before.size() : 0));
  draft.notes.push_back(
      {.is_error = false,
       .key = "exchange",
       .text = fmt::format("check the numbering plan, which the files do not hold in full: it is "
                           "now country {}, area \"{}\"",
                           draft.values.exchange.country_code, draft.values.exchange.area_code)});
}

// pritimer => t200,1000
void carry_timers(Draft& draft, const std::vector<Entry>& timers) {
  const std::vector<const TimerSpec*> known = settings::all_timers();
  for (const Entry& entry : timers) {
    const std::vector<std::string> fields = entry.words();
    const auto milliseconds = fields.size() == 2 ? whole_number(fields[1]) : std::nullopt;
    const auto timer = std::ranges::find_if(known, [&](const TimerSpec* one) {
      return milliseconds && settings::same_word(one->name, fields[0]);
    });
    if (!milliseconds || timer == known.end()) {
      entry.note(draft.notes, fmt::format("{} sets no timer of the network side",
                                          settings::in_quotes(entry.value)));
    } else {
      carry(draft, entry,
            [&](Draft& next) { next.timers[std::string{(*timer)->name}] = *milliseconds / 1e3; });
    }
  }
}

}  // namespace isdnx::draft
