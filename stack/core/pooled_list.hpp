#pragma once

#include <cstddef>
#include <list>

#include "stack/core/pooled.hpp"

namespace isdnx {

template <class Item>
struct PoolAllocator {
  using value_type = Item;

  PoolAllocator() = default;
  template <class Other>
  PoolAllocator(const PoolAllocator<Other>& /*other*/) {}

  Item* allocate(std::size_t count) {
    return static_cast<Item*>(Pooled::operator new(count * sizeof(Item)));
  }
  void deallocate(Item* block, std::size_t count) {
    Pooled::operator delete(block, count * sizeof(Item));
  }

  bool operator==(const PoolAllocator&) const = default;
};

// For queues that are empty most of the time and long in a burst: all the lists of a thread share
// the memory of `Pooled`. The owner sets the bound.
template <class Item>
using PooledList = std::list<Item, PoolAllocator<Item>>;

}  // namespace isdnx
