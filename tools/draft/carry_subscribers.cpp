#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "services/settings/words.hpp"
#include "tools/control/typed_number.hpp"
#include "tools/draft/carry.hpp"

namespace isdnx::draft {
namespace {

using settings::Service;

// "915550100", "_9155501XX" or "Name" <915550100>, as `numbers` has them. Empty if it is none.
std::string national_form(std::string text, const settings::Exchange& exchange) {
  if (const std::size_t start = text.find('<'); start != std::string::npos) {
    text = text.substr(start + 1, text.find('>') - start - 1);
  }
  // A dot ends a pattern of any length.
  const bool is_pattern = text.starts_with('_');
  const auto number = is_pattern && text.ends_with('.')
                          ? std::nullopt
                          : control::typed_number(text.substr(is_pattern ? 1 : 0), "x");
  if (!number) {
    return {};
  }
  const std::string digits{number->digits};
  if (number->type == NumberType::international) {
    return '+' + digits;
  }
  if (digits.starts_with(exchange.international_prefix)) {
    return '+' + digits.substr(exchange.international_prefix.size());
  }
  const std::string& prefix = exchange.national_prefix;
  return digits.substr(digits.starts_with(prefix) ? prefix.size() : 0);
}

// An example can be a number that an earlier subscriber really has.
void move_examples_aside(Draft& draft) {
  constexpr int most_tries = 4;
  for (int tries = 0; tries < most_tries && draft.attempt([](Draft& /*unchanged*/) {}); ++tries) {
    for (std::string& number : draft.values.subscribers.back().numbers) {
      ++number[draft.values.exchange.area_code.size()];
    }
  }
}

// For the last subscriber. False if it keeps its examples.
bool carry_numbers(Draft& draft, const Options& options) {
  std::vector<std::string> numbers;
  for (const std::string_view key : {"callerid", "cid_number", "msn"}) {
    const Entry* const entry = options.find(key);
    if (entry == nullptr || entry->word() == "asreceived") {
      continue;
    }
    for (const std::string& text : key == "msn" ? entry->words() : std::vector{entry->word()}) {
      const std::string number = national_form(text, draft.values.exchange);
      if (number.empty()) {
        entry->note(draft.notes, settings::in_quotes(text) + " is no number or range of digits");
      } else if (std::ranges::count(numbers, number) == 0) {
        numbers.push_back(number);
        if (!carry(draft, *entry,
                   [&](Draft& next) { next.values.subscribers.back().numbers = numbers; })) {
          numbers.pop_back();
        }
      }
    }
  }
  return !numbers.empty();
}

void carry_services(settings::Subscriber& subscriber, const Options& options, hal::SpanType type) {
  const auto subscribe = [&subscriber](bool wanted, Service service) {
    if (wanted) {
      subscriber.services.push_back({service});
    }
  };
  const Entry* const caller_id = options.find("usecallerid");
  const std::string connected_line = options.word("colp_send");
  const std::string charging = options.word("aoc_enable");
  const unsigned waiting = whole_number(options.word("max_call_waiting_calls")).value_or(0);
  subscriber.services.clear();
  subscribe(caller_id == nullptr || caller_id->is_true(), Service::clip);
  subscribe(connected_line == "connect" || connected_line == "update", Service::colp);
  subscribe(charging.find('d') != std::string::npos, Service::aoc_d);
  subscribe(charging.find('e') != std::string::npos, Service::aoc_e);
  subscribe(waiting > 0 && hal::is_basic(type), Service::cw);

  // Digits that Asterisk sends out in overlap are those that the user receives so.
  if (const Entry* const overlap = options.find("overlapdial")) {
    subscriber.overlap_receiving =
        overlap->is_true() || overlap->word() == "both" || overlap->word() == "outgoing";
  }
}

void carry_language(Draft& draft, const Entry& entry) {
  const std::string language = entry.word().substr(0, 2);
  if (language == "es" || language == "en") {
    draft.values.subscribers.back().language =
        language == "es" ? settings::Language::es : settings::Language::en;
  } else {
    entry.note(draft.notes, "announcements are in English or Spanish only");
  }
}

void note_protocol(Draft& draft, const Line& line, const Options& options) {
  const Entry* const signalling = options.find("signalling");
  if (signalling != nullptr && signalling->word().find("cpe") != std::string::npos) {
    const std::string text = fmt::format(
        "Asterisk was the user side ({}) of span {}, and isdnx is always the network: attach a PBX "
        "or phones to it, not a carrier, and set its timing to 0 in system.conf",
        printable(signalling->word()), line.port.number);
    signalling->note(draft.notes, text);
    draft.remarks.emplace("span." + span_name(line.port.number), text + '.');
  }
  const bool is_t1 = line.port.type == hal::SpanType::t1;
  const Entry* const dialect = options.find("switchtype");
  if (dialect != nullptr && dialect->word() != "euroisdn" &&
      !(is_t1 && dialect->word() == "national")) {
    dialect->note(
        draft.notes,
        fmt::format("isdnx does not speak {} on span {}; set the far end to {}",
                    printable(dialect->word()), line.port.number, is_t1 ? "NI-2" : "EuroISDN"));
  }
}

// Spans that Asterisk hunts over and cannot tell apart are one subscriber's.
std::string hunt_group_of(const Line& line, const Options& options) {
  if (options.find("group") == nullptr || line.port.type == hal::SpanType::bri_ptmp) {
    return span_name(line.port.number);
  }
  std::string identity;
  for (const std::string_view key : {"group", "context", "signalling", "callerid", "msn"}) {
    identity += options.word(key) + '\n';
  }
  return identity;
}

}  // namespace

void carry_subscribers(Draft& draft, const std::vector<Line>& lines) {
  const Options none;
  std::map<std::string, std::size_t> subscriber_of;
  for (const Line& line : lines) {
    const Options& options = line.channel == nullptr ? none : *line.channel->options;
    note_protocol(draft, line, options);
    const auto [group, is_new] =
        subscriber_of.emplace(hunt_group_of(line, options), draft.values.subscribers.size());
    if (!is_new) {
      draft.values.subscribers[group->second].spans.push_back(span_name(line.port.number));
      continue;
    }
    carry_services(draft.add_subscriber(line.port.number, line.port.type), options, line.port.type);
    if (const Entry* const language = options.find("language")) {
      carry_language(draft, *language);
    }
    if (!carry_numbers(draft, options)) {
      move_examples_aside(draft);
      const std::string section = "subscriber." + draft.values.subscribers.back().name;
      draft.remarks.emplace(section, "These numbers are examples: put in the real ones.");
      draft.notes.push_back({.is_error = false,
                             .key = section,
                             .text = "its numbers are examples, since the files name none"});
    }
  }
}

}  // namespace isdnx::draft
