#include "stack/isup/numbers.hpp"

#include <algorithm>
#include <utility>

namespace isdnx::isup {
namespace {

constexpr std::string_view signal_names = "0123456789ABCDE";
constexpr Octet end_of_pulsing = 0x0F;
constexpr Octet odd_count = 0x80;

constexpr Octet incomplete_bit = 0x80;
constexpr Octet presentation_bits = 0x0C;
constexpr Octet screening_bits = 0x03;

constexpr std::pair<NumberType, Octet> natures[] = {
    {NumberType::unknown, 2},       {NumberType::subscriber, 1},       {NumberType::national, 3},
    {NumberType::international, 4}, {NumberType::network_specific, 5},
};

constexpr std::pair<NumberingPlan, Octet> plans[] = {
    {NumberingPlan::unknown, 0}, {NumberingPlan::isdn, 1},         {NumberingPlan::data, 3},
    {NumberingPlan::telex, 4},   {NumberingPlan::private_plan, 5}, {NumberingPlan::national, 6},
};

// The first row of each table stands for whatever is not in it.
template <class Table, class Value>
Octet bits_for(const Table& table, Value value) {
  const auto* row = std::ranges::find(table, value, [](const auto& pair) { return pair.first; });
  return (row == std::end(table) ? table[0] : *row).second;
}

template <class Table>
auto value_for(const Table& table, unsigned bits) {
  const auto* row = std::ranges::find(table, bits, [](const auto& pair) { return pair.second; });
  return (row == std::end(table) ? table[0] : *row).first;
}

// Which indicators of the second octet this parameter has.
Octet indicators_of(Code code) {
  switch (code) {
    case Code::calling_number:
    case Code::generic_number: return incomplete_bit | presentation_bits | screening_bits;
    case Code::connected_number:
    case Code::location_number: return presentation_bits | screening_bits;
    case Code::original_called_number:
    case Code::redirecting_number: return presentation_bits;
    default: return 0;
  }
}

// Appends the signals, and marks an odd count in the first octet. Star and hash travel as codes 11
// and 12, by custom; no other character has a signal.
void append_signals(NumberContents& contents, std::string_view digits, bool complete) {
  const auto append = [&](std::size_t signal) {
    if ((contents[0] & odd_count) == 0) {
      contents.push_back(static_cast<Octet>(signal));
    } else {
      contents[contents.size() - 1] |= static_cast<Octet>(signal << 4U);
    }
    contents[0] ^= odd_count;
  };
  for (const char digit : digits) {
    const std::size_t signal = signal_names.find(digit == '*' ? 'B' : digit == '#' ? 'C' : digit);
    if (signal != std::string_view::npos) {
      append(signal);
    }
  }
  if (complete) {
    append(end_of_pulsing);
  }
}

bool read_signals(Octets contents, std::size_t start, Digits& digits, bool& complete) {
  if (contents.size() < start) {
    return false;
  }
  const Octets signals = contents.subspan(start);
  const bool odd = (contents[0] & odd_count) != 0 && !signals.empty();
  for (std::size_t index = 0; index < 2 * signals.size() - (odd ? 1 : 0) && !complete; ++index) {
    const unsigned signal = signals[index / 2] >> (4 * (index % 2)) & 0x0FU;
    complete = signal == end_of_pulsing;
    if (!complete && !digits.push_back(signal_names[signal])) {
      return false;
    }
  }
  return true;
}

NumberContents write_address(Code code, const Number& number, bool complete) {
  const unsigned indicators = (number.incomplete ? incomplete_bit : 0U) |
                              static_cast<unsigned>(number.presentation) << 2U |
                              static_cast<unsigned>(number.screening);
  // 3.10, note: an address that is not available has no signals, and zeros for their kind.
  if (number.presentation == Presentation::not_available && indicators_of(code) != 0) {
    return {0, static_cast<Octet>((0x08U | screening_bits) & indicators_of(code))};
  }
  NumberContents contents{
      bits_for(natures, number.type),
      static_cast<Octet>(bits_for(plans, number.plan) << 4U | (indicators & indicators_of(code)))};
  append_signals(contents, number.digits, complete);
  return contents;
}

bool read_address(Code code, Octets contents, Number& number, bool& complete) {
  if (!read_signals(contents, 2, number.digits, complete)) {
    return false;
  }
  const unsigned indicators = contents[1] & indicators_of(code);
  const unsigned presentation = (indicators & presentation_bits) >> 2U;
  number.type = value_for(natures, contents[0] & 0x7FU);
  number.plan = value_for(plans, contents[1] >> 4U & 7U);
  // The fourth value is a restriction by the network.
  number.presentation =
      presentation == 3 ? Presentation::restricted : static_cast<Presentation>(presentation);
  number.screening = static_cast<Screening>(indicators & screening_bits);
  number.incomplete = (indicators & incomplete_bit) != 0;
  return true;
}

}  // namespace

NumberContents encode(const CalledNumber& called) {
  return write_address(CalledNumber::code, called.number, called.complete);
}

NumberContents encode(const SubsequentNumber& subsequent) {
  NumberContents contents{0};
  append_signals(contents, subsequent.digits, subsequent.complete);
  return contents;
}

NumberContents encode(const GenericNumber& generic) {
  NumberContents contents{static_cast<Octet>(generic.qualifier)};
  contents.append(encode_number(GenericNumber::code, generic.number));
  return contents;
}

NumberContents encode_number(Code code, const Number& number) {
  return write_address(code, number, false);
}

bool decode(Octets contents, CalledNumber& called) {
  return read_address(CalledNumber::code, contents, called.number, called.complete);
}

bool decode(Octets contents, SubsequentNumber& subsequent) {
  return read_signals(contents, 1, subsequent.digits, subsequent.complete);
}

bool decode(Octets contents, GenericNumber& generic) {
  if (contents.empty()) {
    return false;
  }
  generic.qualifier = Qualifier{contents[0]};
  return decode_number(GenericNumber::code, contents.subspan(1), generic.number);
}

bool decode_number(Code code, Octets contents, Number& number) {
  bool complete = false;
  return read_address(code, contents, number, complete);
}

std::optional<Number> find_generic_number(const ParameterList& parameters, Qualifier qualifier) {
  for (const auto [code, contents] : parameters) {
    if (code == GenericNumber::code) {
      const auto generic = decode_as<GenericNumber>(contents);
      if (generic && generic->qualifier == qualifier) {
        return generic->number;
      }
    }
  }
  return std::nullopt;
}

}  // namespace isdnx::isup
