#pragma once

#include <optional>
#include <type_traits>

#include "stack/q931/codec/message.hpp"

namespace isdnx::q931 {

using MessageOctets = OctetString<max_message_size>;

// The elements of a message to send, added in any order:
//   ElementList{}.add(ie::display, "REG_ACEPTADO").add(ie::charged_units, 3)
// One that would take the message past 260 octets is left out, so add first what matters most.
class ElementList {
 public:
  template <class Value>
  ElementList& add(const Element<Value>& element, const std::type_identity_t<Value>& value) {
    return add_raw(element, element.coding->encode(value));
  }
  ElementList& add(const Element<Present>& element) { return add_raw(element, {}); }

  template <class Value>
  ElementList& add_if(const Element<Value>& element, const std::optional<Value>& value) {
    return value ? add(element, *value) : *this;
  }

  // Every such element of `message`, octet for octet.
  ElementList& copy(const Message& message, ElementId id);
  ElementList& append(const ElementList& other);
  ElementList& remove(ElementId id);

  bool has(ElementId id) const;
  // Whether a progress indicator announces in-band information.
  bool announces_in_band() const;
  bool empty() const { return records_.empty(); }
  // How many elements did not fit.
  unsigned left_out() const { return left_out_; }

  // The whole message: the elements in ascending order, repeats in the order of adding, and each
  // higher codeset after a locking shift.
  MessageOctets encode(MessageType type, CallReference reference,
                       Sender sender = Sender::network) const;

 private:
  ElementList& add_raw(ElementId id, Octets contents);
  template <class Visitor>
  void for_each(Visitor visit) const;

  OctetString<320> records_;  // each: codeset, code, length, contents
  std::uint16_t encoded_size_ = 0;
  Octet codesets_ = 1;  // a bit for each that needs no further shift
  Octet left_out_ = 0;
};

}  // namespace isdnx::q931
