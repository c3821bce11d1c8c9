#include "services/stimulus/display.hpp"

#include <fmt/format.h>

#include "services/call/numbering.hpp"
#include "stack/q931/codec/values.hpp"

namespace isdnx::stimulus {
namespace {

// What does not fit is cut off.
void add_text(DisplayText& text, std::string_view more, char underscore = '_') {
  for (const char character : more) {
    text.push_back(character == '_' ? underscore : character);
  }
}

char underscore_in(const settings::Display& display) {
  return display.underscore_as_space ? ' ' : '_';
}

}  // namespace

DisplayText text_for(const settings::Settings& settings, settings::Profile profile,
                     Wording wording) {
  const settings::Display& display = settings.display;
  const settings::DisplayTexts& texts =
      profile == settings::Profile::telefonica ? display.telefonica : display.etsi;
  DisplayText text;
  add_text(text, texts.*wording, underscore_in(display));
  return text;
}

DisplayText text_for_charge(const settings::Settings& settings, std::uint32_t units) {
  DisplayText text{fmt::format_int{units}.c_str()};
  add_text(text, settings.display.units, underscore_in(settings.display));
  return text;
}

DisplayText text_for_destination(const settings::Settings& settings,
                                 const store::Registration& registration) {
  const Number target{registration.target, registration.target_type};
  DisplayText text{call::Numbering{settings.exchange}.as_dialled(target).digits};
  if (const auto subaddress = q931::text_of(registration.subaddress)) {
    add_text(text, "*");
    add_text(text, *subaddress);
  }
  return text;
}

}  // namespace isdnx::stimulus
