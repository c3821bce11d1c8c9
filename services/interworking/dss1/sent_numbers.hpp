#pragma once

#include "services/call/numbering.hpp"

// National and international numbers, as a subscriber's settings have them sent.
namespace isdnx::dss1 {

// The other party's number.
inline Number spelt_for(const settings::Subscriber& subscriber, const call::Numbering& numbering,
                        const Number& number) {
  if (subscriber.profile == settings::Profile::etsi || number.digits.empty()) {
    return number;
  }
  return numbering.as_dialled(number);
}

// ITE-CD-005 7.2 and 8.2 send the whole number; many PBXs want only the extension.
inline Number called_number_for(const settings::Subscriber& subscriber, const Number& called) {
  const std::string_view digits = called.digits;
  const std::size_t wanted = subscriber.ddi_digits;
  if (wanted == 0 || wanted >= digits.size() || !subscriber.owns(digits)) {
    return {.digits = called.digits, .type = called.type};
  }
  return {.digits = Digits{digits.substr(digits.size() - wanted)}};
}

}  // namespace isdnx::dss1
