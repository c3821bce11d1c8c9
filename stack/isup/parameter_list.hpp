#pragma once

#include <optional>

#include "stack/isup/codes.hpp"

namespace isdnx::isup {

using Contents = OctetString<255>;

struct Parameter {
  Code code;
  Octets contents;
};

// A typed parameter T has a constant T::code, and the functions `encode(T)` and
// `decode(Octets, T&)`, which returns false for contents that make no sense.
template <class T>
std::optional<T> decode_as(Octets contents) {
  T value{};
  return decode(contents, value) ? std::optional{value} : std::nullopt;
}

// Parameters in order, understood or not, held in place as code, length and contents.
class ParameterList {
 public:
  class Iterator {
   public:
    explicit Iterator(const Octet* position) : position_{position} {}
    Parameter operator*() const { return {Code{position_[0]}, {position_ + 2, position_[1]}}; }
    void operator++() { position_ += 2 + position_[1]; }
    bool operator==(const Iterator&) const = default;

   private:
    const Octet* position_;
  };

  ParameterList() = default;
  // From `octets()` of another list. Stops at a parameter that is cut short.
  explicit ParameterList(Octets octets);

  Iterator begin() const { return Iterator{octets_.begin()}; }
  Iterator end() const { return Iterator{octets_.end()}; }
  Octets octets() const { return octets_; }
  bool empty() const { return octets_.empty(); }

  // The first parameter with this code.
  std::optional<Octets> find(Code code) const;
  bool has(Code code) const { return find(code).has_value(); }

  // Empty if the parameter is absent or makes no sense.
  template <class T>
  std::optional<T> get() const {
    const auto contents = find(T::code);
    return contents ? decode_as<T>(*contents) : std::nullopt;
  }
  // For indicators, whose absence means the same as all of them at zero.
  template <class T>
  T get_or_zero() const {
    const std::array<Octet, 2> zero{};
    T value{};
    if (const auto contents = find(T::code); !contents || !decode(*contents, value)) {
      decode(zero, value);
    }
    return value;
  }

  // There is room for two full messages; a parameter beyond that is left out.
  void add(Parameter parameter);
  template <class T>
  void add(const T& value) {
    add(Parameter{T::code, encode(value)});
  }
  template <class T>
  void add(const std::optional<T>& value) {
    if (value) {
      add(*value);
    }
  }
  // Replaces every parameter of that code.
  template <class T>
  void set(const T& value) {
    remove(T::code);
    add(value);
  }

  void remove(Code code) {
    remove_if([code](Parameter parameter) { return parameter.code == code; });
  }
  template <class Predicate>
  void remove_if(Predicate unwanted) {
    ParameterList kept;
    for (const Parameter parameter : *this) {
      if (!unwanted(parameter)) {
        kept.add(parameter);
      }
    }
    octets_ = kept.octets_;
  }

  bool operator==(const ParameterList&) const = default;

 private:
  OctetString<560> octets_;
};

}  // namespace isdnx::isup
