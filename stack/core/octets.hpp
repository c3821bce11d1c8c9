#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace isdnx {

using Octet = std::uint8_t;
using Octets = std::span<const Octet>;

// Up to `Capacity` items in place. Unlike static_vector it is trivially copyable, so it can cross
// a lock-free queue, and too much input is a result to check, not an exception.
template <class Item, class View, std::size_t Capacity>
class Bounded {
 public:
  using value_type = Item;
  using const_iterator = const Item*;
  static constexpr std::size_t capacity = Capacity;

  // Leaves the storage as it is: clearing it would cost more than most uses do.
  Bounded() {}
  // Keeps as much as fits. Use `from` where the input may be too long.
  explicit Bounded(View items) { append(View{items.data(), std::min(items.size(), Capacity)}); }
  Bounded(std::initializer_list<Item> items) : Bounded(View{items.begin(), items.size()}) {}

  static std::optional<Bounded> from(View items) {
    return items.size() <= Capacity ? std::optional{Bounded{items}} : std::nullopt;
  }

  // Each returns false, and changes nothing, when there is no room.
  bool append(View items) {
    if (items.size() > Capacity - size_) {
      return false;
    }
    std::copy(items.begin(), items.end(), items_.begin() + size_);
    size_ += items.size();
    return true;
  }
  bool push_back(Item item) { return append(View{&item, 1}); }

  void truncate(std::size_t size) { size_ = std::min<std::size_t>(size, size_); }
  void clear() { size_ = 0; }

  View view() const { return {items_.data(), size_}; }
  operator View() const { return view(); }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const Item* data() const { return items_.data(); }
  const Item* begin() const { return items_.data(); }
  const Item* end() const { return items_.data() + size_; }
  Item& operator[](std::size_t index) { return items_[index]; }
  const Item& operator[](std::size_t index) const { return items_[index]; }

  friend bool operator==(const Bounded& left, const Bounded& right) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end());
  }

 private:
  std::uint16_t size_ = 0;
  std::array<Item, Capacity> items_;
};

template <std::size_t Capacity>
using OctetString = Bounded<Octet, Octets, Capacity>;

template <std::size_t Capacity>
using Text = Bounded<char, std::string_view, Capacity>;

inline Octets as_octets(std::string_view text) {
  return {reinterpret_cast<const Octet*>(text.data()), text.size()};
}

inline std::string_view as_text(Octets octets) {
  return {reinterpret_cast<const char*>(octets.data()), octets.size()};
}

// "08 02 00 41".
std::string to_hex(Octets octets);

// Text from a line, safe for a terminal or a log: all but printable ASCII becomes \xNN.
std::string printable(std::string_view text);

}  // namespace isdnx
