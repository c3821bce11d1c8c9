#pragma once

#include <cstdint>
#include <optional>

#include "services/settings/basic_service.hpp"
#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"

namespace isdnx::store {

// The database holds these by name: see `kind_words`.
enum class Kind : std::uint8_t { cfu, cfb, cfnr, hotline, voicemail };

struct RegistrationKey {
  Digits number;
  Kind kind = Kind::cfu;
  std::optional<settings::BasicService> basic_service;  // none: all of them

  bool operator==(const RegistrationKey&) const = default;
};

// What a user has set for a service.
struct Registration {
  RegistrationKey key;
  Digits target;
  NumberType target_type = NumberType::unknown;
  Subaddress subaddress;

  bool operator==(const Registration&) const = default;
};

}  // namespace isdnx::store
