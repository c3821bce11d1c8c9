#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "stack/mtp/message.hpp"

namespace isdnx::m3ua {

// RFC 4666 7.1: SCTP's payload protocol identifier.
inline constexpr std::uint32_t payload_protocol = 3;

// RFC 4666 3.1.2: the class, then the type. Any other value can arrive.
enum class Kind : std::uint16_t {
  error = 0x0000,
  notify = 0x0001,
  data = 0x0101,
  duna = 0x0201,
  dava = 0x0202,
  daud = 0x0203,
  scon = 0x0204,
  dupu = 0x0205,
  drst = 0x0206,
  up = 0x0301,
  down = 0x0302,
  beat = 0x0303,
  up_ack = 0x0304,
  down_ack = 0x0305,
  beat_ack = 0x0306,
  active = 0x0401,
  inactive = 0x0402,
  active_ack = 0x0403,
  inactive_ack = 0x0404,
};

// RFC 4666 3.2.
enum class Tag : std::uint16_t {
  routing_context = 0x0006,
  heartbeat_data = 0x0009,
  traffic_mode = 0x000B,
  error_code = 0x000C,
  status = 0x000D,
  asp_identifier = 0x0011,
  affected_point_code = 0x0012,
  user_cause = 0x0204,
  protocol_data = 0x0210,
};

// RFC 4666 3.8.1: those that an ASP sends.
enum class ErrorCode : std::uint32_t {
  invalid_version = 0x01,
  unsupported_class = 0x03,
  unsupported_type = 0x04,
  unexpected_message = 0x06,
  protocol_error = 0x07,
  parameter_field_error = 0x12,
  missing_parameter = 0x16,
  invalid_routing_context = 0x19,
};

// RFC 4666 3.8.2: the status type, then the status information.
enum class Notice : std::uint32_t {
  server_inactive = 0x00010002,
  server_active = 0x00010003,
  server_pending = 0x00010004,
  too_few_processes = 0x00020001,
  alternate_active = 0x00020002,
  process_failure = 0x00020003,
};

// A message whose parameters have sound lengths. It refers to the octets that it was read from.
struct Message {
  Kind kind;
  Octets parameters;

  std::optional<Octets> find(Tag tag) const;
  // The first 32 bits of the parameter.
  std::optional<std::uint32_t> number(Tag tag) const;
  // Nothing if it is missing or short, or holds what the ITU label cannot.
  std::optional<mtp::Message> protocol_data() const;
};

std::variant<Message, ErrorCode> decode(Octets octets);

// The 32 bits at the start of `octets`.
std::uint32_t read_number(Octets octets);

class Writer {
 public:
  using Buffer = OctetString<512>;

  explicit Writer(Kind kind);

  // A parameter that does not fit, or has no value, is left out.
  Writer& add(Tag tag, Octets value);
  Writer& add(Tag tag, std::optional<std::uint32_t> value);
  Writer& add(const mtp::Message& protocol_data);

  const Buffer& octets() const { return octets_; }

 private:
  Buffer octets_;
};

// "ASPUP", "DUNA" ... Empty for a kind that is not listed above.
std::string_view name_of(Kind kind);
std::string_view name_of(ErrorCode code);
std::string_view name_of(Notice notice);

}  // namespace isdnx::m3ua
