#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace isdnx {

struct CounterSpec {
  std::string_view name;  // lower case with underscores, as the operator and Prometheus see it
  std::string_view meaning;
};

// Any entity's counters, for showing them.
struct CounterView {
  std::span<const CounterSpec> specs;
  std::span<const std::uint64_t> values;
};

// One named counter for each value of `Id`, whose values index the array `Specs`.
template <class Id, const auto& Specs>
class Counters {
 public:
  // Returns the new count, so that a repeated error can be logged only the first time.
  std::uint64_t count(Id id) { return ++values_[static_cast<std::size_t>(id)]; }
  std::uint64_t operator[](Id id) const { return values_[static_cast<std::size_t>(id)]; }
  CounterView view() const { return {Specs, values_}; }

 private:
  std::array<std::uint64_t, std::size(Specs)> values_{};
};

}  // namespace isdnx
