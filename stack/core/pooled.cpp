#include "stack/core/pooled.hpp"

#include <array>
#include <memory_resource>
#include <utility>

namespace isdnx {
namespace {

constexpr std::size_t grain = 64;  // a cache line
#ifdef ISDNX_NO_POOLS
constexpr std::size_t largest_pooled = 0;
#else
constexpr std::size_t largest_pooled = 16384;
#endif

// A stack of free blocks for each size, so that the block that is taken is the one most likely to
// be in the cache.
struct Pool {
  struct Free {
    Free* next;
  };

  static std::size_t grains(std::size_t size) { return (size + grain - 1) / grain; }

  std::array<Free*, largest_pooled / grain + 1> free{};
  std::pmr::monotonic_buffer_resource fresh;
};

thread_local Pool pool;

}  // namespace

void* Pooled::operator new(std::size_t size) {
  if (size > largest_pooled) {
    return ::operator new(size);
  }
  Pool::Free*& first = pool.free[Pool::grains(size)];
  return first != nullptr ? std::exchange(first, first->next)
                          : pool.fresh.allocate(Pool::grains(size) * grain, grain);
}

void Pooled::operator delete(void* block, std::size_t size) {
  if (size > largest_pooled) {
    ::operator delete(block);
    return;
  }
  Pool::Free*& first = pool.free[Pool::grains(size)];
  first = ::new (block) Pool::Free{first};
}

}  // namespace isdnx
