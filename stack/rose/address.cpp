#include "stack/rose/address.hpp"

#include <array>
#include <utility>

namespace isdnx::rose {
namespace {

constexpr std::size_t max_digits = 20;

// The alternatives of PartyNumber. The constructed ones carry a type of number.
constexpr std::array<std::pair<NumberingPlan, Tag>, 6> plan_tags{{
    {NumberingPlan::unknown, tag::primitive(0)},
    {NumberingPlan::isdn, tag::constructed(1)},
    {NumberingPlan::data, tag::primitive(3)},
    {NumberingPlan::telex, tag::primitive(4)},
    {NumberingPlan::private_plan, tag::constructed(5)},
    {NumberingPlan::national, tag::primitive(8)},
}};

bool has_type(NumberingPlan plan) {
  return plan == NumberingPlan::isdn || plan == NumberingPlan::private_plan;
}

Digits read_digits(Reader& in, Tag identifier) {
  const Octets digits = in.take(identifier);
  in.require(digits.size() <= max_digits);
  return Digits{as_text(digits)};
}

// Q.931 4.5.9, octet 3.
constexpr Octet nsap_subaddress = 0x80;
constexpr Octet user_subaddress = 0xA0;
constexpr Octet odd_count = 0x08;

// The alternatives of the presented numbers and addresses.
constexpr Tag allowed_party = tag::constructed(0);
constexpr Tag hidden_party = tag::primitive(1);
constexpr Tag unavailable_party = tag::primitive(2);
constexpr Tag restricted_party = tag::constructed(3);

template <class Fill>
void write_presentation(Writer& out, const Number& number, const Fill& fill) {
  const bool restricted = number.presentation == Presentation::restricted;
  if (number.digits.empty() || number.presentation == Presentation::not_available) {
    out.null(restricted ? hidden_party : unavailable_party);
  } else {
    out.nest(restricted ? restricted_party : allowed_party, fill);
  }
}

// The reader of the party, if the alternative has one.
std::optional<Reader> read_presentation(Reader& in, Number& number) {
  if (in.skip_null(unavailable_party)) {
    number.presentation = Presentation::not_available;
    return std::nullopt;
  }
  if (in.at(allowed_party)) {
    return in.enter(allowed_party);
  }
  number.presentation = Presentation::restricted;
  return in.skip_null(hidden_party) ? std::nullopt : std::optional{in.enter(restricted_party)};
}

}  // namespace

void write(Writer& out, const Number& number) {
  Tag identifier = plan_tags.front().second;
  for (const auto& [plan, its_tag] : plan_tags) {
    identifier = plan == number.plan ? its_tag : identifier;
  }
  if (!has_type(number.plan)) {
    out.string(as_octets(number.digits), identifier);
    return;
  }
  out.nest(identifier, [&] {
    out.enumerated(number.type);
    out.string(as_octets(number.digits), tag::numeric_string);
  });
}

void read(Reader& in, Number& number) {
  for (const auto& [plan, identifier] : plan_tags) {
    if (!in.at(identifier)) {
      continue;
    }
    number.plan = plan;
    if (has_type(plan)) {
      Reader fields = in.enter(identifier);
      number.type = fields.enumerated(NumberType::abbreviated);
      number.digits = read_digits(fields, tag::numeric_string);
    } else {
      number.digits = read_digits(in, identifier);
    }
    return;
  }
  in.require(false);
}

void write(Writer& out, const Subaddress& subaddress) {
  if (subaddress.size() < 2) {
    return;
  }
  const Octets information = subaddress.view().subspan(1);
  if ((subaddress[0] & 0x70) == 0) {
    out.string(information);
    return;
  }
  out.nest(tag::sequence, [&] {
    out.string(information);
    if ((subaddress[0] & odd_count) != 0) {
      out.boolean(true);
    }
  });
}

void read(Reader& in, Subaddress& subaddress) {
  Octet type = nsap_subaddress;
  Octets information;
  if (in.at(tag::octet_string)) {
    information = in.take(tag::octet_string);
  } else if (in.at(tag::sequence)) {
    Reader fields = in.enter(tag::sequence);
    information = fields.take(tag::octet_string);
    const bool odd = fields.at(tag::boolean) && fields.boolean();
    type = odd ? user_subaddress | odd_count : user_subaddress;
  } else {
    return;
  }
  subaddress = {type};
  in.require(!information.empty() && subaddress.append(information));
}

void write(Writer& out, const Address& address) {
  out.nest(tag::sequence, [&] {
    write(out, address.number);
    write(out, address.subaddress);
  });
}

void read(Reader& in, Address& address) {
  Reader fields = in.enter(tag::sequence);
  read(fields, address.number);
  read(fields, address.subaddress);
}

void write_presented(Writer& out, const Number& number) {
  write_presentation(out, number, [&] { write(out, number); });
}

Number read_presented(Reader in) {
  Number number;
  if (auto party = read_presentation(in, number)) {
    read(*party, number);
  }
  return number;
}

void write_screened(Writer& out, const Address& address) {
  write_presentation(out, address.number, [&] {
    write(out, address.number);
    out.enumerated(address.number.screening);
    write(out, address.subaddress);
  });
}

Address read_screened(Reader in) {
  Address address;
  if (auto party = read_presentation(in, address.number)) {
    read(*party, address.number);
    address.number.screening = party->enumerated(Screening::network_provided);
    read(*party, address.subaddress);
  }
  return address;
}

std::string words(const Number& number) {
  std::string text = printable(number.digits);
  if (number.presentation != Presentation::allowed) {
    text.append(text.empty() ? "(" : " (").append(isdnx::name_of(number.presentation)).append(")");
  }
  return text;
}

std::string words(const Address& address) {
  std::string text = words(address.number);
  if (!address.subaddress.empty()) {
    text += " subaddress " + printable(as_text(address.subaddress.view().subspan(1)));
  }
  return text;
}

}  // namespace isdnx::rose
