#pragma once

#include "services/voicemail/hasher.hpp"
#include "stack/core/timer.hpp"

namespace isdnx::test {

// Takes its time on the virtual clock. Its hash is the PIN in letters.
class FakeHasher : public voicemail::Hasher {
 public:
  static constexpr std::chrono::milliseconds hashing_time{50};

  explicit FakeHasher(TimerQueue& clock) : done_{clock, [this] { finish(result_); }} {}

 private:
  void start(const Task& task) override {
    result_.clear();
    for (const char digit : task.pin) {
      result_.push_back(digit - '0' + 'a');
    }
    if (!task.hash.empty() && task.hash != result_) {
      result_.clear();
    }
    done_.start(hashing_time);
  }

  store::PinHash result_;
  Timer done_;
};

}  // namespace isdnx::test
