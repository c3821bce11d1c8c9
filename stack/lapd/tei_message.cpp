#include "stack/lapd/tei_message.hpp"

#include <array>

namespace isdnx::lapd {
namespace {

constexpr Octet management_entity = 0x0F;

}  // namespace

std::optional<TeiMessage> decode_tei_message(const Frame& frame) {
  const Octets field = frame.information;
  if (frame.sapi != management_sapi || frame.tei != group_tei || frame.type != FrameType::ui ||
      field.size() < 5 || field[0] != management_entity || field[3] == 0 ||
      field[3] > static_cast<Octet>(TeiMessageType::verify)) {
    return std::nullopt;
  }
  TeiMessage message{static_cast<TeiMessageType>(field[3]),
                     static_cast<std::uint16_t>(field[1] << 8 | field[2]),
                     {}};
  for (const Octet indicator : field.subspan(4)) {
    message.teis.push_back(indicator >> 1);
    if ((indicator & 0x01) != 0) {
      return message;
    }
  }
  return std::nullopt;
}

FrameOctets encode(TeiMessageType type, Tei tei, std::uint16_t reference) {
  const std::array field{management_entity, static_cast<Octet>(reference >> 8),
                         static_cast<Octet>(reference), static_cast<Octet>(type),
                         static_cast<Octet>(tei << 1 | 0x01)};
  return encode(Frame{.sapi = management_sapi,
                      .tei = group_tei,
                      .cr = true,
                      .type = FrameType::ui,
                      .information = field});
}

std::string_view name_of(TeiMessageType type) {
  constexpr std::array names{"TEI REQUEST",        "TEI ASSIGNED", "TEI DENIED", "TEI CHECK",
                             "TEI CHECK RESPONSE", "TEI REMOVE",   "TEI VERIFY"};
  return names.at(static_cast<std::size_t>(type) - 1);
}

}  // namespace isdnx::lapd
