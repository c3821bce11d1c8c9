#pragma once

#include "stack/core/number.hpp"
#include "stack/isup/parameter_list.hpp"

// Address signals 10 to 14 are the digits 'A' to 'E'. The clauses are Q.763's.
namespace isdnx::isup {

using NumberContents = OctetString<20>;

// 3.9.
struct CalledNumber {
  static constexpr Code code = Code::called_number;
  Number number;
  bool complete = false;  // it ends with ST, the end-of-pulsing signal
};

// 3.51.
struct SubsequentNumber {
  static constexpr Code code = Code::subsequent_number;
  Digits digits;
  bool complete = false;
};

// The parameters that hold a number and nothing else. Each has room for only some of its
// indicators (3.10, 3.16, 3.30, 3.39, 3.44, 3.46), and the others are not sent.
template <Code Name>
struct PartyNumber {
  static constexpr Code code = Name;
  Number number;
};

using CallingNumber = PartyNumber<Code::calling_number>;
using ConnectedNumber = PartyNumber<Code::connected_number>;
using LocationNumber = PartyNumber<Code::location_number>;
using OriginalCalledNumber = PartyNumber<Code::original_called_number>;
using RedirectingNumber = PartyNumber<Code::redirecting_number>;
using RedirectionNumber = PartyNumber<Code::redirection_number>;

enum class Qualifier : Octet { additional_connected = 5, additional_calling = 6 };

// 3.26. A message may hold several.
struct GenericNumber {
  static constexpr Code code = Code::generic_number;
  Qualifier qualifier = Qualifier::additional_calling;
  Number number;
};

NumberContents encode(const CalledNumber& called);
NumberContents encode(const SubsequentNumber& subsequent);
NumberContents encode(const GenericNumber& generic);
NumberContents encode_number(Code code, const Number& number);

bool decode(Octets contents, CalledNumber& called);
bool decode(Octets contents, SubsequentNumber& subsequent);
bool decode(Octets contents, GenericNumber& generic);
bool decode_number(Code code, Octets contents, Number& number);

template <Code Name>
NumberContents encode(const PartyNumber<Name>& party) {
  return encode_number(Name, party.number);
}

template <Code Name>
bool decode(Octets contents, PartyNumber<Name>& party) {
  return decode_number(Name, contents, party.number);
}

// The number of the parameter T, if the list has one that makes sense.
template <class T>
std::optional<Number> find_number(const ParameterList& parameters) {
  const auto found = parameters.get<T>();
  return found ? std::optional{found->number} : std::nullopt;
}

std::optional<Number> find_generic_number(const ParameterList& parameters, Qualifier qualifier);

}  // namespace isdnx::isup
