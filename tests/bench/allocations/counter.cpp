// Preloaded into isdnxd, this counts each thread's calls of the C library's allocator, on which
// operator new stands too.

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>

#include "tests/bench/allocations/counts.hpp"

extern "C" {
void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* block, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);
}

namespace {

using isdnx::bench::AllocationCounts;

AllocationCounts* counts = nullptr;
std::atomic<std::size_t> threads = 0;
[[gnu::tls_model("initial-exec")]] thread_local isdnx::bench::ThreadCount* mine = nullptr;

[[gnu::constructor]] void map_counts() {
  const char* path = std::getenv(isdnx::bench::counts_variable);
  const int file = path == nullptr ? -1 : open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (ftruncate(file, sizeof(AllocationCounts)) == 0) {
    void* memory =
        mmap(nullptr, sizeof(AllocationCounts), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    counts = memory == MAP_FAILED ? nullptr : static_cast<AllocationCounts*>(memory);
    close(file);
  }
}

void* counted(void* block) {
  if (mine == nullptr && counts != nullptr) {
    mine = &(*counts)[threads++ % counts->size()];
    mine->thread = gettid();
  }
  if (mine != nullptr) {
    ++mine->allocations;
  }
  return block;
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are reserved.
extern "C" {

void* malloc(std::size_t size) noexcept { return counted(__libc_malloc(size)); }

void* calloc(std::size_t count, std::size_t size) noexcept {
  return counted(__libc_calloc(count, size));
}

void* realloc(void* block, std::size_t size) noexcept {
  return counted(__libc_realloc(block, size));
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return counted(__libc_memalign(alignment, size));
}

int posix_memalign(void** block, std::size_t alignment, std::size_t size) noexcept {
  *block = aligned_alloc(alignment, size);
  return *block == nullptr ? ENOMEM : 0;
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
