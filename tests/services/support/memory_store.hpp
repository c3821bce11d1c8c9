#pragma once

#include <deque>
#include <vector>

#include "services/store/store.hpp"

namespace isdnx::test {

// A store with no disk. A write completes when the clock is next stepped, even by nothing.
class MemoryStore : public store::Store {
 public:
  explicit MemoryStore(TimerQueue& clock) : disk_{clock, [this] { complete_writes(); }} {}

  using Store::add;
  using Store::pending;
  // Registers at once, as if it had been on disk at the start.
  using Store::restore;

  void add(const store::CallRecord& record) override { records.push_back(record); }

  // A slow disk: nothing completes until `release`.
  void hold() { held_ = true; }
  void release() {
    held_ = false;
    disk_.start(Duration::zero());
  }

  bool failing = false;  // a full disk: every write completes as not stored
  std::vector<store::CallRecord> records;
  std::vector<store::McidRecord> mcid;

 private:
  void write(const store::Change& change) override {
    writes_.push_back(change);
    disk_.start(Duration::zero());
  }

  void complete_writes() {
    while (!held_ && !writes_.empty()) {
      const auto* record = std::get_if<store::McidRecord>(&writes_.front());
      if (record != nullptr && !failing) {
        mcid.push_back(*record);
      }
      writes_.pop_front();
      finish(!failing);
    }
  }

  Timer disk_;
  std::deque<store::Change> writes_;
  bool held_ = false;
};

}  // namespace isdnx::test
