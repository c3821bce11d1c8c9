#pragma once

#include <bitset>
#include <iterator>
#include <optional>

#include "stack/q931/codec/elements.hpp"

namespace isdnx::q931 {

// An element as it lies in a message.
struct RawElement {
  ElementId id;
  Octets contents;  // of a single-octet element, that octet
  std::size_t offset = 0;
  bool truncated = false;  // its length runs past the end of the message

  template <class Value>
  std::optional<Value> as(const Element<Value>& element) const {
    return truncated ? std::nullopt : element.coding->decode(contents);
  }
};

enum class Sender : Octet { user, network };

// A view of a message, valid for as long as its octets. Elements may come in any order.
class Message {
 public:
  // Follows the codeset shifts (Q.931 4.5.2), and steps over them and over hidden elements.
  class Iterator {
   public:
    explicit Iterator(const Message& message);
    const RawElement& operator*() const { return element_; }
    Iterator& operator++();
    bool operator==(std::default_sentinel_t /*end*/) const { return done_; }

   private:
    void read(Octet codeset);

    const Message* message_;
    std::size_t next_;
    RawElement element_;
    Octet locked_codeset_ = 0;
    bool done_ = false;
  };

  // None for what Q.931 5.8.1 to 5.8.3.1 say to ignore; `fault_in` then says why.
  static std::optional<Message> parse(Octets octets, Sender sender = Sender::user);
  static std::optional<std::string_view> fault_in(Octets octets);

  MessageType type() const { return type_; }
  CallReference reference() const { return reference_; }
  Octets octets() const { return octets_; }

  Iterator begin() const { return Iterator{*this}; }
  static std::default_sentinel_t end() { return {}; }

  std::optional<RawElement> find(ElementId id) const {
    return may_have(id) ? search(id) : std::nullopt;
  }
  bool has(ElementId id) const { return find(id).has_value(); }

  // The value of the first such element.
  template <class Value>
  std::optional<Value> get(const Element<Value>& element) const {
    const auto found = find(element);
    return found ? found->as(element) : std::nullopt;
  }

  // Calls `visit` with the value of each such element, in order.
  template <class Value, class Visitor>
  void for_each(const Element<Value>& element, Visitor visit) const {
    if (!may_have(element)) {
      return;
    }
    for (const RawElement& raw : *this) {
      if (const auto value = raw.id == element ? raw.as(element) : std::nullopt) {
        visit(*value);
      }
    }
  }

  // From now on the message reads as if the element were not there.
  void hide(const RawElement& element) { hidden_.set(element.offset); }

 private:
  Message() = default;
  // Most of what is asked for is not there.
  bool may_have(ElementId id) const { return codes_[id.code]; }
  std::optional<RawElement> search(ElementId id) const;

  Octets octets_;
  std::size_t first_element_ = 0;
  CallReference reference_;
  MessageType type_{};
  std::bitset<256> codes_;  // of its elements, in whatever codeset
  std::bitset<max_message_size> hidden_;
};

}  // namespace isdnx::q931
