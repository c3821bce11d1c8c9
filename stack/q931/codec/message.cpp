#include "stack/q931/codec/message.hpp"

namespace isdnx::q931 {

std::optional<std::string_view> Message::fault_in(Octets octets) {
  if (!octets.empty() && octets[0] != protocol_discriminator) {
    return "the protocol discriminator is not Q.931's";
  }
  if (octets.size() > max_message_size) {
    return "longer than 260 octets";
  }
  if (octets.size() >= 2 && octets[1] > 2) {
    return "the call reference is longer than two octets";
  }
  Octets rest = octets.size() >= 2 && octets.size() > 2U + octets[1] ? octets.subspan(2 + octets[1])
                                                                     : Octets{};
  if (!take_message_type(rest)) {
    return "too short to hold a message type";
  }
  return std::nullopt;
}

std::optional<Message> Message::parse(Octets octets, Sender sender) {
  if (fault_in(octets)) {
    return std::nullopt;
  }
  Message message;
  message.octets_ = octets;
  CallReference& reference = message.reference_;
  reference.length = octets[1];
  if (!reference.is_dummy()) {
    // The flag is set in messages towards the side that chose the value.
    reference.from_network = (octets[2] >= 0x80) == (sender == Sender::user);
    reference.value = octets[2] & 0x7FU;
    if (reference.length == 2) {
      reference.value = reference.value << 8U | octets[3];
    }
  }
  Octets rest = octets.subspan(2 + reference.length);
  message.type_ = *take_message_type(rest);
  message.first_element_ = octets.size() - rest.size();
  for (const RawElement& element : message) {
    message.codes_.set(element.id.code);
  }
  return message;
}

std::optional<RawElement> Message::search(ElementId id) const {
  for (const RawElement& element : *this) {
    if (element.id == id) {
      return element;
    }
  }
  return std::nullopt;
}

Message::Iterator::Iterator(const Message& message)
    : message_{&message}, next_{message.first_element_} {
  ++*this;
}

Message::Iterator& Message::Iterator::operator++() {
  Octet codeset = locked_codeset_;
  while (next_ < message_->octets_.size()) {
    const Octet first = message_->octets_[next_];
    if ((first & 0xF0U) == shift_element) {
      codeset = first & 0x07U;
      if ((first & 0x08U) == 0) {
        locked_codeset_ = codeset;
      }
      ++next_;
      continue;
    }
    read(codeset);
    if (!message_->hidden_[element_.offset]) {
      return *this;
    }
    codeset = locked_codeset_;
  }
  done_ = true;
  return *this;
}

void Message::Iterator::read(Octet codeset) {
  const Octets rest = message_->octets_.subspan(next_);
  element_ = {.id = {codeset, rest[0]}, .contents = {}, .offset = next_};
  if (element_.id.is_single_octet()) {
    // Q.931 4.5.1: of the single-octet elements, only those from A0 to AF have no value.
    if ((rest[0] & 0xF0U) != 0xA0) {
      element_.id.code &= 0xF0U;
    }
    element_.contents = rest.first(1);
    ++next_;
  } else if (rest.size() < 2 || rest.size() - 2 < rest[1]) {
    element_.contents = rest.subspan(std::min<std::size_t>(2, rest.size()));
    element_.truncated = true;
    next_ += rest.size();
  } else {
    element_.contents = rest.subspan(2, rest[1]);
    next_ += 2 + rest[1];
  }
}

}  // namespace isdnx::q931
