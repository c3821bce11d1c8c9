#pragma once

#include <cstdint>

#include "services/settings/settings.hpp"
#include "services/store/registration.hpp"

// ITE-CD-005 annex I: what the network puts in display elements.
namespace isdnx::stimulus {

using DisplayText = Text<32>;
using Wording = std::string settings::DisplayTexts::*;

DisplayText text_for(const settings::Settings& settings, settings::Profile profile,
                     Wording wording);

// 11.1.3: "12_PASOS".
DisplayText text_for_charge(const settings::Settings& settings, std::uint32_t units);

// 14.1.3: "N" or "N*SB", as the user would key it.
DisplayText text_for_destination(const settings::Settings& settings,
                                 const store::Registration& registration);

}  // namespace isdnx::stimulus
