#pragma once

#include <map>
#include <string>

#include "hal/line.hpp"
#include "services/settings/settings.hpp"

namespace isdnx::exchange {

// Every span as the hal is to open it, by name.
std::map<std::string, hal::SpanDescription> span_descriptions(const settings::Settings& settings);

}  // namespace isdnx::exchange
