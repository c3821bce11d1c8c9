#pragma once

#include <string>

#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"
#include "stack/rose/ber.hpp"

// EN 300 196, Addressing-Data-Elements.
namespace isdnx::rose {

struct Address {
  Number number;
  Subaddress subaddress;  // empty: none

  bool operator==(const Address&) const = default;
};

// PartyNumber: digits, type and plan.
void write(Writer& out, const Number& number);
void read(Reader& in, Number& number);

// PartySubaddress. An empty one writes nothing, and a missing one reads as empty.
void write(Writer& out, const Subaddress& subaddress);
void read(Reader& in, Subaddress& subaddress);

void write(Writer& out, const Address& address);
void read(Reader& in, Address& address);

// PresentedNumberUnscreened. A restricted number is sent with whatever digits it still has.
void write_presented(Writer& out, const Number& number);
Number read_presented(Reader in);

// PresentedAddressScreened, under the same rule.
void write_screened(Writer& out, const Address& address);
Address read_screened(Reader in);

std::string words(const Number& number);
std::string words(const Address& address);

}  // namespace isdnx::rose
