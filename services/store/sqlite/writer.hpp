#pragma once

#include <atomic>
#include <boost/lockfree/spsc_queue.hpp>
#include <deque>
#include <thread>
#include <vector>

#include "hal/mailbox.hpp"
#include "services/store/sqlite/database.hpp"
#include "services/store/store.hpp"

namespace isdnx::store {

// Why the database cannot be written; empty when it can again.
using DiskFault = Text<160>;

// The thread that waits for the disk. Its methods are for one other thread, and never block.
class Writer {
 public:
  static constexpr std::size_t queue_size = 16'384;
  // Records kept while the disk fails.
  static constexpr std::size_t backlog_size = 100'000;

  // Each change gets one of `outcomes`, in order.
  Writer(const std::string& path, hal::Mailbox<bool>& outcomes, hal::Mailbox<DiskFault>& faults);
  ~Writer() { stop(); }

  // False when there is no room. The record waits for `wake`, so that many share one sync.
  bool add(const CallRecord& record) { return records_.push(record); }
  void submit(const Change& change);
  void wake() { bell_.ring(); }

  // Writes what is left, and waits for that.
  void stop();

  std::uint64_t written() const { return written_; }

 private:
  void run();
  void work();
  bool write_backlog();
  bool write_changes(const std::vector<Change>& changes);
  bool attempt(const std::function<void()>& writes);

  Database database_;
  hal::Mailbox<bool>& outcomes_;
  hal::Mailbox<DiskFault>& faults_;
  boost::lockfree::spsc_queue<CallRecord> records_{queue_size};
  boost::lockfree::spsc_queue<Change> changes_{Store::max_pending};
  std::deque<CallRecord> backlog_;
  DiskFault fault_;
  DiskFault reported_;
  std::atomic<std::uint64_t> written_ = 0;
  std::atomic<bool> stopping_ = false;
  hal::EventLoop loop_;
  hal::Doorbell bell_{loop_, [] {}};
  std::thread thread_{[this] { run(); }};
};

}  // namespace isdnx::store
