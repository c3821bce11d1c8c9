#pragma once

#include <string_view>

#include "stack/isup/parameter_list.hpp"

namespace isdnx::isup {

// What MTP carries after the routing label (Q.703 2.3.8), from the CIC on.
using Encoded = OctetString<268>;

// A message, received or to be sent. Which parameters are fixed, variable or optional is the
// business of `parse` and `encode` alone, so a message can be edited and sent on.
struct Message {
  Message() = default;
  template <class... Typed>
  explicit Message(MessageType message_type, const Typed&... values) : type{message_type} {
    (parameters.add(values), ...);
  }

  MessageType type{};
  ParameterList parameters;

  bool operator==(const Message&) const = default;
};

struct Parsed {
  Cic cic = 0;
  Message message;         // as far as it could be read
  std::string_view fault;  // empty, or the format error (Q.764 2.9.5)
};

// The CIC and the type.
inline constexpr std::size_t header_size = 3;

Parsed parse(Octets octets);

// Optional parameters that do not fit are left out, and added to `excess` if it is given.
// A mandatory parameter that is missing is sent as zeros.
Encoded encode(Cic cic, const Message& message, ParameterList* excess = nullptr);

}  // namespace isdnx::isup
