#include "stack/lapd/frame.hpp"

namespace isdnx::lapd {
namespace {

constexpr Octet unnumbered_poll_final = 0x10;

FrameType type_of(Octet control) {
  if ((control & 0x01) == 0) {
    return FrameType::i;
  }
  const bool unnumbered = (control & 0x03) == 0x03;
  const auto type = static_cast<FrameType>(unnumbered ? control & ~unnumbered_poll_final : control);
  return name_of(type) == name_of(FrameType::undefined) ? FrameType::undefined : type;
}

}  // namespace

std::optional<Frame> decode(Octets octets) {
  if (octets.size() < 3 || (octets[0] & 0x01) != 0 || (octets[1] & 0x01) == 0) {
    return std::nullopt;
  }
  Frame frame{.sapi = static_cast<Octet>(octets[0] >> 2),
              .tei = static_cast<Tei>(octets[1] >> 1),
              .cr = (octets[0] & 0x02) != 0,
              .type = type_of(octets[2])};
  if (!is_numbered(frame.type)) {
    frame.poll_final = (octets[2] & unnumbered_poll_final) != 0;
    frame.information = octets.subspan(3);
    return frame;
  }
  if (octets.size() < 4) {
    return std::nullopt;
  }
  frame.ns = frame.type == FrameType::i ? octets[2] >> 1 : 0;
  frame.nr = octets[3] >> 1;
  frame.poll_final = (octets[3] & 0x01) != 0;
  frame.information = octets.subspan(4);
  return frame;
}

FrameOctets encode(const Frame& frame) {
  FrameOctets octets;
  octets.push_back(frame.sapi << 2 | (frame.cr ? 0x02 : 0));
  octets.push_back(frame.tei << 1 | 0x01);
  const auto control = static_cast<Octet>(frame.type);
  if (is_numbered(frame.type)) {
    octets.push_back(frame.type == FrameType::i ? frame.ns << 1 : control);
    octets.push_back(frame.nr << 1 | (frame.poll_final ? 0x01 : 0));
  } else {
    octets.push_back(control | (frame.poll_final ? unnumbered_poll_final : 0));
  }
  octets.append(frame.information);
  return octets;
}

bool is_numbered(FrameType type) { return (static_cast<Octet>(type) & 0x03) != 0x03; }

bool is_from_network(const Frame& frame) {
  switch (frame.type) {
    case FrameType::i:
    case FrameType::ui:
    case FrameType::sabme:
    case FrameType::disc: return frame.cr;
    case FrameType::ua:
    case FrameType::dm:
    case FrameType::frmr: return !frame.cr;
    default: return false;
  }
}

bool is_rejectable(const Frame& frame) {
  switch (frame.type) {
    case FrameType::undefined: return true;
    case FrameType::i:
    case FrameType::ui:
    case FrameType::xid:
    case FrameType::frmr: return is_from_network(frame) || frame.information.size() > n201;
    default: return is_from_network(frame) || !frame.information.empty();
  }
}

std::string_view name_of(FrameType type) {
  switch (type) {
    case FrameType::i: return "I";
    case FrameType::rr: return "RR";
    case FrameType::rnr: return "RNR";
    case FrameType::rej: return "REJ";
    case FrameType::sabme: return "SABME";
    case FrameType::dm: return "DM";
    case FrameType::ui: return "UI";
    case FrameType::disc: return "DISC";
    case FrameType::ua: return "UA";
    case FrameType::frmr: return "FRMR";
    case FrameType::xid: return "XID";
    case FrameType::undefined: break;
  }
  return "UNDEFINED";
}

}  // namespace isdnx::lapd
