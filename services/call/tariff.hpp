#pragma once

#include <cstdint>

#include "services/settings/settings.hpp"
#include "stack/core/number.hpp"

namespace isdnx::call {

// The tariff with the longest prefix of `called`, or null if the call is free.
const settings::Tariff* find_tariff(const settings::Settings& settings, const Number& called);

// The charge for a call that was answered `length` ago.
std::uint32_t units_for(const settings::Tariff& tariff, Duration length);

}  // namespace isdnx::call
