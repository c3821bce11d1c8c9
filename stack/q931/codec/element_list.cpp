#include "stack/q931/codec/element_list.hpp"

#include <algorithm>
#include <boost/container/static_vector.hpp>

namespace isdnx::q931 {
namespace {

constexpr std::size_t record_header = 3;
// The discriminator, a call reference of two octets, and a message type after the escape.
constexpr std::size_t longest_header = 6;

// Single-octet elements may go anywhere, and by custom go first.
unsigned place_of(ElementId id) { return id.codeset << 8U | (id.code ^ 0x80U); }

void append_header(MessageOctets& message, MessageType type, CallReference reference,
                   Sender sender) {
  message.push_back(protocol_discriminator);
  message.push_back(reference.length);
  if (!reference.is_dummy()) {
    const Octet flag = reference.from_network == (sender == Sender::user) ? 0x80 : 0;
    if (reference.length == 2) {
      message.push_back(flag | reference.value >> 8U);
    }
    message.push_back(reference.length == 2 ? reference.value : flag | reference.value);
  }
  message.append(encode(type));
}

}  // namespace

template <class Visitor>
void ElementList::for_each(Visitor visit) const {
  for (Octets rest = records_; !rest.empty(); rest = rest.subspan(record_header + rest[2])) {
    visit(ElementId{rest[0], rest[1]}, rest.subspan(record_header, rest[2]));
  }
}

ElementList& ElementList::add_raw(ElementId id, Octets contents) {
  const Octet codeset = 1U << id.codeset;
  const std::size_t size =
      ((codesets_ & codeset) == 0 ? 1 : 0) + (id.is_single_octet() ? 1 : 2 + contents.size());
  if (longest_header + encoded_size_ + size > max_message_size ||
      records_.size() + record_header + contents.size() > decltype(records_)::capacity) {
    left_out_ = std::min(left_out_ + 1, 0xFF);
    return *this;
  }
  records_.append(std::array{id.codeset, id.code, static_cast<Octet>(contents.size())});
  records_.append(contents);
  encoded_size_ += size;
  codesets_ |= codeset;
  return *this;
}

ElementList& ElementList::copy(const Message& message, ElementId id) {
  for (const RawElement& element : message) {
    if (element.id == id && !element.truncated) {
      add_raw(id, element.contents);
    }
  }
  return *this;
}

ElementList& ElementList::append(const ElementList& other) {
  left_out_ = std::min(left_out_ + other.left_out_, 0xFF);
  other.for_each([this](ElementId id, Octets contents) { add_raw(id, contents); });
  return *this;
}

ElementList& ElementList::remove(ElementId id) {
  ElementList rest;
  rest.left_out_ = left_out_;
  for_each([&](ElementId other, Octets contents) {
    if (other != id) {
      rest.add_raw(other, contents);
    }
  });
  return *this = rest;
}

bool ElementList::has(ElementId id) const {
  bool found = false;
  for_each([&](ElementId other, Octets /*contents*/) { found |= other == id; });
  return found;
}

bool ElementList::announces_in_band() const {
  bool found = false;
  for_each([&](ElementId id, Octets contents) {
    const auto progress = id == ie::progress ? coding::progress.decode(contents) : std::nullopt;
    found |= progress && progress->description == ProgressDescription::in_band;
  });
  return found;
}

MessageOctets ElementList::encode(MessageType type, CallReference reference, Sender sender) const {
  struct Record {
    ElementId id;
    Octets contents;
  };
  boost::container::static_vector<Record, decltype(records_)::capacity / record_header> sorted;
  for_each([&](ElementId id, Octets contents) {
    const auto later = std::find_if(sorted.begin(), sorted.end(), [id](const Record& record) {
      return place_of(record.id) > place_of(id);
    });
    sorted.insert(later, Record{id, contents});
  });

  MessageOctets message;
  append_header(message, type, reference, sender);
  Octet codeset = 0;
  for (const auto& [id, contents] : sorted) {
    if (id.codeset != codeset) {
      codeset = id.codeset;
      message.push_back(shift_element | codeset);
    }
    if (id.is_single_octet()) {
      message.push_back(id.code | (contents.empty() ? 0 : contents[0]));
    } else {
      message.push_back(id.code);
      message.push_back(contents.size());
      message.append(contents);
    }
  }
  return message;
}

}  // namespace isdnx::q931
