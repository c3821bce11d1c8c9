#pragma once

#include "services/call/plan.hpp"
#include "stack/isup/compatibility.hpp"
#include "stack/isup/numbers.hpp"

namespace isdnx::isup {

// The role of the exchange in a call between these two; null is anything but a trunk.
Node node_between(const settings::Trunk& trunk, const settings::Trunk* other);

// What happens to a party's numbers as they cross one trunk: Q.731 in the gateway roles, and the
// agreements with the peer. Q.732.2 2.5.2.3 has the same rules for the numbers of a diversion.
class Border {
 public:
  Border(const settings::Trunk& trunk, const call::Plan& plan, Node node)
      : trunk_{trunk}, plan_{plan}, node_{node} {}

  const settings::Trunk& trunk() const { return trunk_; }
  Node role() const { return node_; }
  bool is_international() const { return trunk_.network == settings::Network::international; }

  // In the form that numbers have inside the exchange.
  template <class Typed>
  std::optional<Number> read(const Message& message) const {
    return inward(find_number<Typed>(message.parameters));
  }
  call::Identity read_calling(const Message& message) const;
  call::Identity read_connected(const Message& message) const;

  // Leaves the number out if it may not cross.
  template <class Typed>
  void write(Message& message, const std::optional<Number>& number) const {
    put<Typed>(message, may_cross(number) ? number : std::nullopt);
  }
  // Each returns the subaddress that may go with the numbers.
  Subaddress write_calling(Message& iam, const call::Identity& calling) const;
  Subaddress write_connected(Message& answer, const call::Identity& connected,
                             bool requested) const;
  // Q.731.7 7.5.2.3.1 and 7.7: for MCID, even a number that is withheld or incomplete.
  void write_traced(Message& irs, const call::Identity& calling) const;

  Number called_outward(const Number& called) const;

 private:
  std::optional<Number> inward(const std::optional<Number>& number) const;
  Number outward(const Number& number) const;
  bool may_cross(const std::optional<Number>& number) const;
  bool stands(const std::optional<Number>& present, const Number& number) const;
  void put_additional(Message& message, Qualifier qualifier, const call::Identity& identity) const;

  template <class Typed>
  void put(Message& message, const std::optional<Number>& number) const {
    if (!number) {
      message.parameters.remove(Typed::code);
    } else if (!stands(find_number<Typed>(message.parameters), *number)) {
      message.parameters.set(Typed{outward(*number)});
    }
  }

  const settings::Trunk& trunk_;
  const call::Plan& plan_;
  Node node_;
};

}  // namespace isdnx::isup
