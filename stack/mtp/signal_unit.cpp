#include "stack/mtp/signal_unit.hpp"

#include <algorithm>
#include <array>

namespace isdnx::mtp {
namespace {

constexpr Octet length_indicator(std::size_t size) { return std::min<std::size_t>(size, 63); }

}  // namespace

std::optional<SignalUnit> decode_unit(Octets octets) {
  if (octets.size() < 3 || octets.size() > UnitOctets::capacity ||
      (octets[2] & 0x3F) != length_indicator(octets.size() - 3)) {
    return std::nullopt;
  }
  SignalUnit unit{sequence_number(octets[0]), (octets[0] & 0x80) != 0, sequence_number(octets[1]),
                  (octets[1] & 0x80) != 0};
  const Octets contents = octets.subspan(3);
  if (contents.size() > 2) {
    unit.message = contents;
  } else if (!contents.empty()) {
    unit.indication = static_cast<Indication>(contents[0] & 0x07);
  }
  return unit;
}

UnitOctets encode(const SignalUnit& unit) {
  const auto status = static_cast<Octet>(unit.indication);
  const Octets contents =
      unit.indication == Indication::traffic ? unit.message : Octets{&status, 1};
  UnitOctets octets;
  octets.push_back(unit.bsn | (unit.bib ? 0x80 : 0));
  octets.push_back(unit.fsn | (unit.fib ? 0x80 : 0));
  octets.push_back(length_indicator(contents.size()));
  octets.append(contents);
  return octets;
}

std::string_view name_of(Indication indication) {
  constexpr std::array names{"SIO", "SIN", "SIE", "SIOS", "SIPO", "SIB", "LSSU", "LSSU", "FISU"};
  return names.at(static_cast<std::size_t>(indication));
}

}  // namespace isdnx::mtp
