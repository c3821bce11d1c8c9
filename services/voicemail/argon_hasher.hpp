#pragma once

#include <memory>

#include "hal/mailbox.hpp"
#include "hal/worker.hpp"
#include "services/voicemail/hasher.hpp"

namespace isdnx::voicemail {

// libsodium's Argon2id, on a thread of its own.
class ArgonHasher final : public Hasher {
 public:
  // Throws std::runtime_error.
  explicit ArgonHasher(hal::EventLoop& signalling);
  ~ArgonHasher() override;

 private:
  void start(const Task& task) override { tasks_->post(task); }

  hal::Mailbox<store::PinHash> results_;
  hal::Worker worker_{"isdnx-hasher"};
  std::unique_ptr<hal::Mailbox<Task>> tasks_;
};

}  // namespace isdnx::voicemail
