#include "services/interworking/isup/border.hpp"

#include "services/interworking/isup/transit.hpp"

namespace isdnx::isup {
namespace {

bool is_restricted(const std::optional<Number>& number) {
  return number && number->presentation == Presentation::restricted;
}

bool is_e164(const Number& number) { return number.plan == NumberingPlan::isdn; }

}  // namespace

Node node_between(const settings::Trunk& trunk, const settings::Trunk* other) {
  if (other == nullptr) {
    return Node::end;
  }
  return other->network == trunk.network ? Node::transit : Node::gateway;
}

// Q.731 3.5.2.4.1 and 5.5.2.3.1: our own country code comes off. A number of unknown type is
// understood only if it starts with a prefix.
std::optional<Number> Border::inward(const std::optional<Number>& number) const {
  if (!number || !is_e164(*number) || number->digits.empty()) {
    return number;
  }
  const auto starts_with = [&](const std::string& prefix) {
    return !prefix.empty() && number->digits.view().starts_with(prefix);
  };
  const settings::Exchange& exchange = plan_.settings().exchange;
  const bool understood =
      number->type == NumberType::international || number->type == NumberType::subscriber ||
      (number->type == NumberType::unknown &&
       (starts_with(exchange.international_prefix) || starts_with(exchange.national_prefix)));
  return understood ? plan_.numbering().normalise(*number) : number;
}

// 3.5.2.3.1 and 5.5.2.4.1, and the notes to 3.5.2.4.1 and 5.5.2.3.1.
Number Border::outward(const Number& number) const {
  if (!is_e164(number)) {
    return number;
  }
  if (is_international()) {
    return plan_.numbering().as_international(number);
  }
  const bool prefixed = trunk_.prefix_foreign_numbers && number.type == NumberType::international;
  return prefixed ? plan_.numbering().as_dialled(number) : number;
}

Number Border::called_outward(const Number& called) const {
  Number number{.digits = called.digits, .type = called.type};
  return is_international() ? plan_.numbering().as_international(number) : number;
}

// 3.5.2.3 and 4.5.2.3.2: only a whole international number goes abroad.
bool Border::may_cross(const std::optional<Number>& number) const {
  if (!number || trunk_.send_numbers == settings::SendNumbers::none ||
      (trunk_.send_numbers == settings::SendNumbers::unrestricted && is_restricted(number))) {
    return false;
  }
  if (!is_international() || node_ == Node::transit) {
    return true;
  }
  return number->presentation != Presentation::not_available && !number->incomplete &&
         !number->digits.empty() && outward(*number).type == NumberType::international;
}

// 3.5.2.2.1: whether the parameter that came in can stay, with whatever we cannot read in it.
// One that is not available is written anew, as provided by the network (3.5.2.4.2).
bool Border::stands(const std::optional<Number>& present, const Number& number) const {
  return (present == outward(number) && number.presentation != Presentation::not_available) ||
         (node_ == Node::transit && !trunk_.prefix_foreign_numbers && inward(present) == number);
}

void Border::put_additional(Message& message, Qualifier qualifier,
                            const call::Identity& identity) const {
  std::optional<Number> additional = identity.number ? identity.additional : std::nullopt;
  // 3.5.2.3.1, notes 1 and 2.
  if (additional && is_international() && node_ != Node::transit) {
    if (is_restricted(identity.number)) {
      additional->presentation = Presentation::restricted;
    }
    if (additional->screening == Screening::user_failed && !trunk_.send_failed_numbers) {
      additional.reset();
    }
  }
  if (additional && stands(find_generic_number(message.parameters, qualifier), *additional)) {
    return;
  }
  message.parameters.remove_if([&](Parameter parameter) {
    return parameter.code == GenericNumber::code &&
           decode_as<GenericNumber>(parameter.contents).value_or(GenericNumber{}).qualifier ==
               qualifier;
  });
  if (additional) {
    message.parameters.add(GenericNumber{qualifier, outward(*additional)});
  }
}

call::Identity Border::read_calling(const Message& message) const {
  return {read<CallingNumber>(message),
          inward(find_generic_number(message.parameters, Qualifier::additional_calling)),
          access_transport_in(message).calling_subaddress};
}

call::Identity Border::read_connected(const Message& message) const {
  call::Identity connected{
      read<ConnectedNumber>(message),
      inward(find_generic_number(message.parameters, Qualifier::additional_connected)),
      access_transport_in(message).connected_subaddress};
  // Figure 5-2, note 4: if the two disagree, both are restricted.
  if (node_ == Node::end && connected.number && connected.additional &&
      (is_restricted(connected.number) || is_restricted(connected.additional))) {
    connected.number->presentation = connected.additional->presentation = Presentation::restricted;
  }
  return connected;
}

Subaddress Border::write_calling(Message& iam, const call::Identity& calling) const {
  const auto if_it_may_cross = [this](const std::optional<Number>& number) {
    return may_cross(number) ? number : std::nullopt;
  };
  const call::Identity sent{if_it_may_cross(calling.number), if_it_may_cross(calling.additional)};
  put<CallingNumber>(iam, sent.number);
  put_additional(iam, Qualifier::additional_calling, sent);
  // 4.2.1: without the number, nothing would say that the subaddress is restricted.
  return sent.number || !is_restricted(calling.number) ? calling.subaddress : Subaddress{};
}

// 5.5.2.5.1 and figures 5-5 to 5-7: only on request, and then always, if only to say that there is
// none. A transit exchange passes on what it gets.
Subaddress Border::write_connected(Message& answer, const call::Identity& connected,
                                   bool requested) const {
  call::Identity sent;
  if ((requested || node_ == Node::transit) && may_cross(connected.number)) {
    sent = connected;
    sent.additional = may_cross(connected.additional) ? connected.additional : std::nullopt;
  } else if (requested && (connected.number || node_ != Node::transit)) {
    sent.number = Number{.presentation = Presentation::not_available};
  } else if (node_ == Node::transit && !connected.number) {
    sent.subaddress = connected.subaddress;
  }
  put<ConnectedNumber>(answer, sent.number);
  put_additional(answer, Qualifier::additional_connected, sent);
  return sent.subaddress;
}

void Border::write_traced(Message& irs, const call::Identity& calling) const {
  put<CallingNumber>(irs, calling.number);
  put_additional(irs, Qualifier::additional_calling, calling);
}

}  // namespace isdnx::isup
