#include "stack/core/pooled.hpp"

#include <memory_resource>

namespace isdnx {
namespace {

std::pmr::memory_resource& pool() {
#ifdef ISDNX_NO_POOLS
  return *std::pmr::new_delete_resource();
#else
  thread_local std::pmr::unsynchronized_pool_resource resource{
      {.max_blocks_per_chunk = 32, .largest_required_pool_block = 16384}};
  return resource;
#endif
}

}  // namespace

void* Pooled::operator new(std::size_t size) { return pool().allocate(size); }

void Pooled::operator delete(void* block, std::size_t size) { pool().deallocate(block, size); }

}  // namespace isdnx
