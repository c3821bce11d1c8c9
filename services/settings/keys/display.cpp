#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr std::size_t longest_display = 32;  // ITE-CD-005 annex I
constexpr std::size_t longest_charge = 8;    // the digits of three octets

Keys<DisplayTexts> text_keys() {
  const Reader<std::string> text = ia5_text(1, longest_display);
  return {
      {"registered", &DisplayTexts::registered, text},
      {"refused", &DisplayTexts::refused, text},
      {"not_registered", &DisplayTexts::not_registered, text},
      {"erased", &DisplayTexts::erased, text},
      {"call_waiting", &DisplayTexts::call_waiting, text},
      {"held", &DisplayTexts::held, text},
      {"retrieved", &DisplayTexts::retrieved, text},
      {"hold_refused", &DisplayTexts::hold_refused, text},
      {"mcid_recorded", &DisplayTexts::mcid_recorded, text},
      {"mcid_refused", &DisplayTexts::mcid_refused, text},
      {"voicemail_accepted", &DisplayTexts::voicemail_accepted, text},
      {"voicemail_refused", &DisplayTexts::voicemail_refused, text},
      {"voicemail_active", &DisplayTexts::voicemail_active, text},
      {"voicemail_inactive", &DisplayTexts::voicemail_inactive, text},
  };
}

// A text that is left out keeps its profile's default.
Reader<DisplayTexts> texts_over(const DisplayTexts& defaults) {
  const auto read = [defaults](const Value& value) {
    DisplayTexts texts = defaults;
    read_table(value, text_keys(), texts);
    return std::optional{texts};
  };
  return {read, table(text_keys()).keys};
}

}  // namespace

Keys<Display> display_keys() {
  const Display defaults;
  return {
      {"underscore_as_space", &Display::underscore_as_space, flag()},
      {"units", &Display::units, ia5_text(0, longest_display - longest_charge)},
      {"telefonica", &Display::telefonica, texts_over(defaults.telefonica)},
      {"etsi", &Display::etsi, texts_over(defaults.etsi)},
  };
}

}  // namespace isdnx::settings
