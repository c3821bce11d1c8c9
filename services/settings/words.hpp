#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hal/span.hpp"
#include "services/settings/subscriber.hpp"

namespace isdnx::settings {

// How a value is spelt in the file, on the command line and in the database.
template <class Meaning>
struct Word {
  std::string_view spelling;
  Meaning meaning;
};

inline constexpr Word<hal::SpanType> span_type_words[] = {
    {"e1", hal::SpanType::e1},
    {"t1", hal::SpanType::t1},
    {"bri", hal::SpanType::bri},
    {"bri-ptmp", hal::SpanType::bri_ptmp},
};

inline constexpr Word<Profile> profile_words[] = {
    {"etsi", Profile::etsi},
    {"telefonica", Profile::telefonica},
};

inline constexpr Word<Service> service_words[] = {
    {"clip", Service::clip},
    {"clip-override", Service::clip_override},
    {"clir", Service::clir},
    {"no-screening", Service::no_screening},
    {"colp", Service::colp},
    {"colp-override", Service::colp_override},
    {"colr", Service::colr},
    {"sub", Service::sub},
    {"cw", Service::cw},
    {"hold", Service::hold},
    {"hotline-immediate", Service::hotline_immediate},
    {"hotline-delayed", Service::hotline_delayed},
    {"aoc-s", Service::aoc_s},
    {"aoc-d", Service::aoc_d},
    {"aoc-e", Service::aoc_e},
    {"uus3", Service::uus3},
    {"cfu", Service::cfu},
    {"cfb", Service::cfb},
    {"cfnr", Service::cfnr},
    {"cd", Service::cd},
    {"mcid", Service::mcid},
    {"voicemail", Service::voicemail},
};

inline constexpr Word<BasicService> basic_service_words[] = {
    {"speech", BasicService::speech},
    {"audio", BasicService::audio},
    {"data", BasicService::data},
    {"telephony", BasicService::telephony},
    {"fax-g3", BasicService::fax_g3},
    {"fax-g4", BasicService::fax_g4},
    {"teletex", BasicService::teletex},
    {"videotex", BasicService::videotex},
    {"videotelephony", BasicService::videotelephony},
    {"telephony-7khz", BasicService::telephony_7khz},
};

// Apart from case, and from "_" for "-".
bool same_word(std::string_view left, std::string_view right);

// What to say after refusing `wrong`: `did you mean "e1"?`, or else the choices if they are few.
std::string suggest(std::string_view wrong, const std::vector<std::string_view>& choices);

// In double quotes, printable, and cut short if it is long.
std::string in_quotes(std::string_view text);

template <class Meaning, std::size_t Count>
constexpr std::string_view spelling_of(const Word<Meaning> (&words)[Count], Meaning meaning) {
  for (const auto& word : words) {
    if (word.meaning == meaning) {
      return word.spelling;
    }
  }
  return {};
}

template <class Meaning, std::size_t Count>
std::optional<Meaning> meaning_of(const Word<Meaning> (&words)[Count], std::string_view spelling) {
  for (const auto& word : words) {
    if (same_word(word.spelling, spelling)) {
      return word.meaning;
    }
  }
  return std::nullopt;
}

template <class Meaning, std::size_t Count>
std::vector<std::string_view> spellings(const Word<Meaning> (&words)[Count]) {
  std::vector<std::string_view> all;
  for (const auto& word : words) {
    all.push_back(word.spelling);
  }
  return all;
}

template <class Named>
std::vector<std::string_view> names(const std::vector<Named>& all) {
  std::vector<std::string_view> found;
  found.reserve(all.size());
  for (const Named& one : all) {
    found.emplace_back(one.name);
  }
  return found;
}

}  // namespace isdnx::settings
