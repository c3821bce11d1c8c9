#pragma once

#include <string>
#include <vector>

#include "stack/core/octets.hpp"

namespace isdnx::rose {

// A line for each component of a Facility element: "invoke 3 AOCEChargingUnit: 12 units".
std::vector<std::string> describe_facility(Octets contents);

}  // namespace isdnx::rose
