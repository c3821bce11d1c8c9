#pragma once

#include <optional>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx::mtp {

// Q.703 2.3.8: the service information octet and the signalling information field.
using MessageOctets = OctetString<273>;
using UnitOctets = OctetString<3 + MessageOctets::capacity>;

// What a unit says of the link: the status of an LSSU (Q.703 11.1.3), or that it is none.
enum class Indication : Octet {
  out_of_alignment,  // SIO
  normal,            // SIN
  emergency,         // SIE
  out_of_service,    // SIOS
  processor_outage,  // SIPO
  busy,              // SIB
  spare_6,
  spare_7,
  traffic,  // a FISU or an MSU
};

// Q.703 2.2.
struct SignalUnit {
  Octet bsn = 127;
  bool bib = true;
  Octet fsn = 127;
  bool fib = true;
  Indication indication = Indication::traffic;
  Octets message = {};  // empty unless this is an MSU
};

// Nothing if the length indicator is wrong. The message refers to `octets`.
std::optional<SignalUnit> decode_unit(Octets octets);
UnitOctets encode(const SignalUnit& unit);

constexpr Octet sequence_number(unsigned number) { return number & 0x7FU; }

// "SIO", "SIN" ...
std::string_view name_of(Indication indication);

}  // namespace isdnx::mtp
