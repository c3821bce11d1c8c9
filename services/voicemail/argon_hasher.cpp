#include "services/voicemail/argon_hasher.hpp"

#include <sodium.h>

#include <array>
#include <stdexcept>
#include <string>

namespace isdnx::voicemail {
namespace {

// Some tens of milliseconds. No cost can make much of 10,000 PINs: the lockout is their guard.
constexpr unsigned argon_passes = 4;
constexpr std::size_t argon_memory = 8U << 20U;
// One is under way at a time, and a queue frees its place only after the handler.
constexpr std::size_t hasher_queue = 2;

static_assert(store::PinHash::capacity >= crypto_pwhash_STRBYTES);

store::PinHash hash_for(const Hasher::Task& task) {
  if (!task.hash.empty()) {
    const std::string stored{task.hash};
    const bool right =
        crypto_pwhash_str_verify(stored.c_str(), task.pin.data(), task.pin.size()) == 0;
    return right ? task.hash : store::PinHash{};
  }
  std::array<char, crypto_pwhash_STRBYTES> text{};
  const bool made = crypto_pwhash_str(text.data(), task.pin.data(), task.pin.size(), argon_passes,
                                      argon_memory) == 0;
  return made ? store::PinHash{std::string_view{text.data()}} : store::PinHash{};
}

}  // namespace

ArgonHasher::ArgonHasher(hal::EventLoop& signalling)
    : results_{signalling, hasher_queue, [this](const store::PinHash& hash) { finish(hash); }} {
  if (sodium_init() < 0) {
    throw std::runtime_error{"cannot start libsodium, which hashes the voicemail PINs"};
  }
  tasks_ = std::make_unique<hal::Mailbox<Task>>(
      worker_.loop(), hasher_queue, [this](const Task& task) { results_.post(hash_for(task)); });
}

ArgonHasher::~ArgonHasher() {
  worker_.call([this] { tasks_.reset(); });
}

}  // namespace isdnx::voicemail
