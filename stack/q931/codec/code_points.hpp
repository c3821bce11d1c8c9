#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx::q931 {

inline constexpr Octet protocol_discriminator = 0x08;
inline constexpr std::size_t max_message_size = 260;  // Q.921's N201
inline constexpr Octet shift_element = 0x90;          // locking, to the codeset in its low bits

// Q.931 4.4 and Q.932 8.1. A national type that follows the escape octet 00 is 0x100 + its octet.
enum class MessageType : std::uint16_t {
  alerting = 0x01,
  call_proceeding = 0x02,
  progress = 0x03,
  setup = 0x05,
  connect = 0x07,
  setup_acknowledge = 0x0D,
  connect_acknowledge = 0x0F,
  user_information = 0x20,
  suspend_reject = 0x21,
  resume_reject = 0x22,
  hold = 0x24,
  suspend = 0x25,
  resume = 0x26,
  hold_acknowledge = 0x28,
  suspend_acknowledge = 0x2D,
  resume_acknowledge = 0x2E,
  hold_reject = 0x30,
  retrieve = 0x31,
  retrieve_acknowledge = 0x33,
  retrieve_reject = 0x37,
  disconnect = 0x45,
  restart = 0x46,
  release = 0x4D,
  restart_acknowledge = 0x4E,
  release_complete = 0x5A,
  segment = 0x60,
  facility = 0x62,
  registration = 0x64,  // REGISTER
  notify = 0x6E,
  status_enquiry = 0x75,
  congestion_control = 0x79,
  information = 0x7B,
  status = 0x7D,
};

// The message type that `octets` start with, which it then drops from them.
std::optional<MessageType> take_message_type(Octets& octets);
OctetString<2> encode(MessageType type);

// Q.931 2.2 and 4.5.7, as the network names them.
enum class State : Octet {
  null = 0,
  call_initiated = 1,
  overlap_sending = 2,
  outgoing_call_proceeding = 3,
  call_delivered = 4,
  call_present = 6,
  call_received = 7,
  connect_request = 8,
  incoming_call_proceeding = 9,
  active = 10,
  disconnect_request = 11,
  disconnect_indication = 12,
  suspend_request = 15,
  resume_request = 17,
  release_request = 19,
  call_abort = 22,
  overlap_receiving = 25,
  call_independent = 31,  // Q.932 6.3.2
  suspended = 60,         // never sent: such a call has no call reference
  restart_request = 61,   // of the global call reference, as is the next
  restart = 62,
};

// Q.931 4.3.
struct CallReference {
  std::uint16_t value = 0;
  bool from_network = false;  // which side chose the value
  Octet length = 0;

  bool is_dummy() const { return length == 0; }
  bool is_global() const { return length != 0 && value == 0; }
  // The length does not tell references apart.
  bool operator==(const CallReference& other) const {
    return value == other.value && from_network == other.from_network;
  }
};

// A single-octet element that carries a value is known by its high four bits.
struct ElementId {
  Octet codeset = 0;
  Octet code = 0;

  constexpr bool is_single_octet() const { return (code & 0x80U) != 0; }
  constexpr bool operator==(const ElementId&) const = default;
};

// "SETUP ACKNOWLEDGE". Empty for a type that neither Q.931 nor Q.932 defines.
std::string_view name_of(MessageType type);
// "N10 active". Empty for a value that is no state.
std::string_view name_of(State state);

}  // namespace isdnx::q931
