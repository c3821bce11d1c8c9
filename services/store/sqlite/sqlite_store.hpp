#pragma once

#include <cstdint>
#include <string>

#include "services/store/sqlite/writer.hpp"
#include "services/store/store.hpp"
#include "stack/core/environment.hpp"

namespace isdnx::store {

struct Health {
  DiskFault fault;
  std::uint64_t written = 0;  // call records, since the start
  std::uint64_t waiting = 0;
  std::uint64_t lost = 0;     // for want of room to wait in
  std::uint64_t refused = 0;  // writes that somebody waited for
};

// The store of the daemon. It belongs to the thread that runs `signalling`.
class SqliteStore : public Store {
 public:
  // Throws std::runtime_error, in words for the operator.
  SqliteStore(Environment& environment, hal::EventLoop& signalling, const std::string& path);
  ~SqliteStore() override { close(); }

  using Store::add;
  void add(const CallRecord& record) override;

  // Writes what is left, and waits for that. Nothing may be added afterwards.
  void close();

  Health health() const;

 private:
  void write(const Change& change) override { writer_.submit(change); }
  void on_outcome(bool stored);
  void on_fault(const DiskFault& fault);
  void send_batch();

  Logger logger_;
  DiskFault fault_;
  std::uint64_t added_ = 0;
  std::uint64_t lost_ = 0;
  std::uint64_t refused_ = 0;
  std::size_t batch_ = 0;
  bool closed_ = false;
  Timer batch_timer_;
  hal::Mailbox<bool> outcomes_;
  hal::Mailbox<DiskFault> faults_;
  Writer writer_;
};

}  // namespace isdnx::store
