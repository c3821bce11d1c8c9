#include "stack/core/bearer.hpp"

namespace isdnx {
namespace {

constexpr Octet circuit_mode_64k = 0x10;
constexpr Octet multirate = 0x18;
constexpr Octet layer1_identifier = 0x20;

// The position after the group of octets that starts at `position` (Q.931 4.5.1).
std::size_t after_group(Octets contents, std::size_t position) {
  while (position < contents.size() && (contents[position] & 0x80U) == 0) {
    ++position;
  }
  return position + 1;
}

}  // namespace

Bearer::Bearer(TransferCapability capability, std::optional<Layer1Protocol> layer1)
    : contents_{static_cast<Octet>(0x80U | static_cast<Octet>(capability)),
                0x80U | circuit_mode_64k} {
  if (layer1) {
    contents_.push_back(0x80U | layer1_identifier | static_cast<Octet>(*layer1));
  }
}

std::optional<Bearer> Bearer::decode(Octets contents) {
  const auto stored = decltype(contents_)::from(contents);
  if (!stored || after_group(contents, 0) >= contents.size()) {
    return std::nullopt;
  }
  Bearer bearer;
  bearer.contents_ = *stored;
  return bearer;
}

TransferCapability Bearer::capability() const {
  return static_cast<TransferCapability>(contents_[0] & 0x1FU);
}

std::optional<std::size_t> Bearer::layer1_position() const {
  const std::size_t rate = after_group(contents_, 0);
  const bool has_multiplier = (contents_[rate] & 0x7FU) == multirate;
  const std::size_t position = after_group(contents_, rate) + (has_multiplier ? 1 : 0);
  if (position < contents_.size() && (contents_[position] & 0x60U) == layer1_identifier) {
    return position;
  }
  return std::nullopt;
}

std::optional<Layer1Protocol> Bearer::layer1() const {
  if (const auto position = layer1_position()) {
    return static_cast<Layer1Protocol>(contents_[*position] & 0x1FU);
  }
  return std::nullopt;
}

bool Bearer::is_one_channel() const {
  return (contents_[0] & 0x60U) == 0 &&
         (contents_[after_group(contents_, 0)] & 0x7FU) == circuit_mode_64k;
}

bool Bearer::is_voice() const {
  return capability() == TransferCapability::speech || capability() == TransferCapability::audio;
}

Bearer Bearer::with_law(Layer1Protocol law) const {
  Bearer result = *this;
  if (is_voice() && (layer1() == Layer1Protocol::alaw || layer1() == Layer1Protocol::mulaw)) {
    Octet& octet = result.contents_[*layer1_position()];
    octet = (octet & 0xE0U) | static_cast<Octet>(law);
  }
  return result;
}

std::string_view name_of(TransferCapability capability) {
  switch (capability) {
    case TransferCapability::speech: return "speech";
    case TransferCapability::unrestricted_digital: return "unrestricted digital";
    case TransferCapability::restricted_digital: return "restricted digital";
    case TransferCapability::audio: return "3.1 kHz audio";
    case TransferCapability::digital_with_tones: return "unrestricted digital with tones";
    case TransferCapability::video: return "video";
  }
  return "reserved";
}

}  // namespace isdnx
