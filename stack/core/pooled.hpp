#pragma once

#include <cstddef>

namespace isdnx {

// A base for what is made and destroyed with each call. Its memory is reused, so that `new` and
// `std::make_unique` reach the allocator only while the exchange warms up. An object must die on
// the thread that made it.
class Pooled {
 public:
  static void* operator new(std::size_t size);
  static void operator delete(void* block, std::size_t size);
};

}  // namespace isdnx
