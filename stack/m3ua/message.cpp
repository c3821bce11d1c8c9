#include "stack/m3ua/message.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace isdnx::m3ua {
namespace {

constexpr Octet version = 1;
constexpr std::size_t header_size = 8;
constexpr std::size_t label_size = 12;

constexpr std::size_t padded(std::size_t size) { return (size + 3) & ~std::size_t{3}; }

constexpr std::array<Octet, 4> octets_of(std::uint32_t number) {
  return {static_cast<Octet>(number >> 24), static_cast<Octet>(number >> 16),
          static_cast<Octet>(number >> 8), static_cast<Octet>(number)};
}

struct Parameter {
  Tag tag;
  Octets value;
};

// Takes the first parameter off `rest`. The last one may come without its padding (3.1.4).
std::optional<Parameter> take_parameter(Octets& rest) {
  const std::size_t length = rest.size() < 4 ? 0 : read_number(rest) & 0xFFFF;
  if (length < 4 || length > rest.size()) {
    return std::nullopt;
  }
  const Parameter parameter{static_cast<Tag>(read_number(rest) >> 16), rest.subspan(4, length - 4)};
  rest = rest.subspan(std::min(padded(length), rest.size()));
  return parameter;
}

template <class Key, class Table>
std::string_view look_up(const Table& table, Key key, std::string_view otherwise) {
  for (const auto& [row_key, name] : table) {
    if (row_key == key) {
      return name;
    }
  }
  return otherwise;
}

}  // namespace

std::uint32_t read_number(Octets octets) {
  return std::uint32_t{octets[0]} << 24 | octets[1] << 16 | octets[2] << 8 | octets[3];
}

std::variant<Message, ErrorCode> decode(Octets octets) {
  if (!octets.empty() && octets[0] != version) {
    return ErrorCode::invalid_version;
  }
  const std::size_t length = octets.size() < header_size ? 0 : read_number(octets.subspan(4));
  if (length < header_size || length > octets.size() || padded(length) < octets.size()) {
    return ErrorCode::protocol_error;
  }
  const Message message{static_cast<Kind>(read_number(octets) & 0xFFFF),
                        octets.subspan(header_size, length - header_size)};
  if (name_of(message.kind).empty()) {
    return octets[2] <= 4 ? ErrorCode::unsupported_type : ErrorCode::unsupported_class;
  }
  for (Octets rest = message.parameters; !rest.empty();) {
    if (!take_parameter(rest)) {
      return ErrorCode::parameter_field_error;
    }
  }
  return message;
}

std::optional<Octets> Message::find(Tag tag) const {
  Octets rest = parameters;
  while (const auto parameter = take_parameter(rest)) {
    if (parameter->tag == tag) {
      return parameter->value;
    }
  }
  return std::nullopt;
}

std::optional<std::uint32_t> Message::number(Tag tag) const {
  const auto value = find(tag);
  return value && value->size() >= 4 ? std::optional{read_number(*value)} : std::nullopt;
}

std::optional<mtp::Message> Message::protocol_data() const {
  const Octets value = find(Tag::protocol_data).value_or(Octets{});
  if (value.size() < label_size) {
    return std::nullopt;
  }
  const std::uint32_t origin = read_number(value);
  const std::uint32_t destination = read_number(value.subspan(4));
  if (std::max(origin, destination) > mtp::last_point_code || value[9] > 3) {
    return std::nullopt;
  }
  return mtp::Message{static_cast<mtp::Network>(value[9]),
                      static_cast<mtp::UserPart>(value[8]),
                      static_cast<mtp::PointCode>(destination),
                      static_cast<mtp::PointCode>(origin),
                      value[11],
                      value.subspan(label_size)};
}

Writer::Writer(Kind kind) {
  octets_.append(octets_of(version << 24 | static_cast<std::uint32_t>(kind)));
  octets_.append(octets_of(header_size));
}

Writer& Writer::add(Tag tag, Octets value) {
  const std::size_t size = octets_.size() + 4 + padded(value.size());
  if (size > Buffer::capacity) {
    return *this;
  }
  octets_.append(octets_of(static_cast<std::uint32_t>(tag) << 16 | (4 + value.size())));
  octets_.append(value);
  while (octets_.size() < size) {
    octets_.push_back(0);
  }
  octets_[6] = size >> 8;
  octets_[7] = size;
  return *this;
}

Writer& Writer::add(Tag tag, std::optional<std::uint32_t> value) {
  return value ? add(tag, Octets{octets_of(*value)}) : *this;
}

Writer& Writer::add(const mtp::Message& protocol_data) {
  OctetString<label_size + mtp::longest_user_message> value;
  value.append(octets_of(protocol_data.origin));
  value.append(octets_of(protocol_data.destination));
  value.append(std::array<Octet, 4>{static_cast<Octet>(protocol_data.user),
                                    static_cast<Octet>(protocol_data.network), 0,
                                    protocol_data.sls});
  value.append(protocol_data.data);
  return add(Tag::protocol_data, value.view());
}

std::string_view name_of(Kind kind) {
  static constexpr std::pair<Kind, std::string_view> names[]{
      {Kind::data, "DATA"},
      {Kind::error, "ERR"},
      {Kind::notify, "NTFY"},
      {Kind::duna, "DUNA"},
      {Kind::dava, "DAVA"},
      {Kind::daud, "DAUD"},
      {Kind::scon, "SCON"},
      {Kind::dupu, "DUPU"},
      {Kind::drst, "DRST"},
      {Kind::up, "ASPUP"},
      {Kind::down, "ASPDN"},
      {Kind::beat, "BEAT"},
      {Kind::up_ack, "ASPUP ACK"},
      {Kind::down_ack, "ASPDN ACK"},
      {Kind::beat_ack, "BEAT ACK"},
      {Kind::active, "ASPAC"},
      {Kind::inactive, "ASPIA"},
      {Kind::active_ack, "ASPAC ACK"},
      {Kind::inactive_ack, "ASPIA ACK"},
  };
  return look_up(names, kind, "");
}

std::string_view name_of(ErrorCode code) {
  static constexpr std::pair<std::uint32_t, std::string_view> names[]{
      {0x01, "invalid version"},
      {0x03, "unsupported message class"},
      {0x04, "unsupported message type"},
      {0x05, "unsupported traffic mode"},
      {0x06, "unexpected message"},
      {0x07, "protocol error"},
      {0x09, "invalid stream identifier"},
      {0x0D, "refused by management"},
      {0x0E, "ASP identifier required"},
      {0x0F, "invalid ASP identifier"},
      {0x11, "invalid parameter value"},
      {0x12, "parameter field error"},
      {0x13, "unexpected parameter"},
      {0x14, "destination status unknown"},
      {0x15, "invalid network appearance"},
      {0x16, "missing parameter"},
      {0x19, "invalid routing context"},
      {0x1A, "no application server is configured for this ASP"},
  };
  return look_up(names, static_cast<std::uint32_t>(code), "unknown error");
}

std::string_view name_of(Notice notice) {
  static constexpr std::pair<Notice, std::string_view> names[]{
      {Notice::server_inactive, "application server inactive"},
      {Notice::server_active, "application server active"},
      {Notice::server_pending, "application server pending"},
      {Notice::too_few_processes, "too few ASPs active"},
      {Notice::alternate_active, "another ASP is active"},
      {Notice::process_failure, "an ASP has failed"},
  };
  return look_up(names, notice, "unknown status");
}

}  // namespace isdnx::m3ua
