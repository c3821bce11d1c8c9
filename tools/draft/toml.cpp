#include <fmt/format.h>

#include <algorithm>

#include "services/settings/words.hpp"
#include "tools/draft/draft.hpp"

namespace isdnx::draft {
namespace {

constexpr std::string_view further_sections = R"(
# To charge for calls. The longest prefix of the called number wins.
# [[tariff]]
# prefix = ""
# setup_units = 1
# seconds_per_unit = 60
)";

std::string toml_string(std::string_view text) {
  std::string escaped;
  for (const char letter : printable(text)) {
    escaped.append(letter == '"' || letter == '\\' ? "\\" : "").push_back(letter);
  }
  return '"' + escaped + '"';
}

std::string toml_list(std::vector<std::string> items) {
  std::transform(items.begin(), items.end(), items.begin(), toml_string);
  return fmt::format("[{}]", fmt::join(items, ", "));
}

class TomlWriter {
 public:
  explicit TomlWriter(const Draft& draft) : draft_{draft} {}

  std::string write() {
    comment(draft_.heading);
    comment("`isdnx check` checks this file, and settings.md in the manual has every key.");
    write_exchange(draft_.values.exchange);
    for (const settings::Span& span : draft_.values.spans) {
      write_span(span);
    }
    for (const settings::Subscriber& subscriber : draft_.values.subscribers) {
      write_subscriber(subscriber);
    }
    for (const settings::Trunk& trunk : draft_.values.trunks) {
      write_trunk(trunk);
    }
    write_timers();
    text_ += further_sections;
    text_ += draft_.notes.empty() ? "" : "\n# Left out or assumed:\n";
    for (const settings::Problem& note : draft_.notes) {
      comment("- " + note_in_words(note), "  ");
    }
    return std::move(text_);
  }

 private:
  static std::string note_in_words(const settings::Problem& note) {
    return fmt::format("{}{}{}", note.key, note.key.empty() ? "" : ": ", note.text);
  }

  void comment(std::string_view words, std::string_view later_indent = {}) {
    constexpr std::size_t width = 94;
    const std::string plain = printable(words);
    std::string_view indent;
    for (std::string_view rest = plain; !rest.empty(); indent = later_indent) {
      const std::size_t end = rest.size() <= width ? rest.size() : rest.rfind(' ', width);
      const std::string_view line = rest.substr(0, end);
      text_ += fmt::format("# {}{}\n", indent, line);
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
  }

  void section(const std::string& name) {
    text_ += '\n';
    const auto [first, last] = draft_.remarks.equal_range(name);
    std::for_each(first, last, [this](const auto& remark) { comment(remark.second); });
    text_ += fmt::format("[{}]\n", name);
  }

  template <class Value>
  void key(std::string_view name, const Value& value, std::string_view help = {}) {
    const std::string line = fmt::format("{} = {}", name, value);
    text_ += help.empty() ? line + '\n' : fmt::format("{:<37}  # {}\n", line, help);
  }

  void write_exchange(const settings::Exchange& exchange) {
    section("exchange");
    key("country_code", toml_string(exchange.country_code));
    key("area_code", toml_string(exchange.area_code), "numbers that start with it are local");
    key("national_prefix", toml_string(exchange.national_prefix),
        "\"\" where local users dial the whole number");
    key("international_prefix", toml_string(exchange.international_prefix));
    key("tone_zone", toml_string(exchange.tone_zone), "whose dial, ringing and busy tones");
    key("run_dir", toml_string(exchange.run_dir), "sockets");
    key("state_dir", toml_string(exchange.state_dir), "call records, registrations, voicemail");
  }

  void write_span(const settings::Span& span) {
    section("span." + span.name);
    key("type", toml_string(spelling_of(settings::span_type_words, span.type)),
        "e1, t1, bri (a PBX) or bri-ptmp (a bus of phones)");
    if (span.dahdi) {
      key("dahdi", *span.dahdi, "DAHDI's span number");
    } else {
      key("# dahdi", 1, "DAHDI's span number; without one the span is virtual");
    }
  }

  void write_subscriber(const settings::Subscriber& subscriber) {
    section("subscriber." + subscriber.name);
    key("spans", toml_list(subscriber.spans), "several form a hunt group");
    key("numbers", toml_list(subscriber.numbers),
        "national; the first is the default, x any digit");
    key("profile", toml_string(spelling_of(settings::profile_words, subscriber.profile)),
        "etsi or telefonica");
    std::vector<std::string> services;
    services.reserve(subscriber.services.size());
    for (const settings::Subscription& subscription : subscriber.services) {
      services.emplace_back(spelling_of(settings::service_words, subscription.service));
    }
    key("services", toml_list(services), "such as clip, colp, cw, cfu, cfb, cfnr, aoc-d, mcid");
    if (subscriber.overlap_receiving) {
      key("overlap_receiving", true, "digits may follow the SETUP");
    }
    if (subscriber.language) {
      key("language", toml_string(subscriber.language == settings::Language::es ? "es" : "en"));
    }
  }

  void write_trunk(const settings::Trunk& trunk) {
    section("trunk." + trunk.name);
    key("spans", toml_list(trunk.spans), "timeslot 16 of each is a signalling link");
    key("point_code", trunk.point_code);
    key("peer_point_code", trunk.peer_point_code);
    if (trunk.adjacent_point_code) {
      key("adjacent_point_code", *trunk.adjacent_point_code, "the transfer point between");
    }
    key("network",
        toml_string(trunk.network == settings::Network::national ? "national" : "international"));
    key("first_cic", trunk.first_cic, "of timeslot 1; 32 more for each further span");
    key("routes", toml_list(trunk.routes), "prefixes; \"\" takes all that nothing else does");
  }

  void write_timers() {
    if (!draft_.timers.empty()) {
      section("timers");
    }
    for (const auto& [name, length] : draft_.timers) {
      key(name, fmt::format("{:g}", length), "seconds");
    }
  }

  const Draft& draft_;
  std::string text_;
};

}  // namespace

std::string to_toml(const Draft& draft) { return TomlWriter{draft}.write(); }

}  // namespace isdnx::draft
