#include "services/store/sqlite/writer.hpp"

#include <pthread.h>

#include <algorithm>

namespace isdnx::store {
namespace {

constexpr std::chrono::seconds retry_interval{1};
constexpr std::size_t records_per_transaction = 8192;

bool is_flush(const Change& change) { return std::holds_alternative<std::monostate>(change); }

}  // namespace

Writer::Writer(const std::string& path, hal::Mailbox<bool>& outcomes,
               hal::Mailbox<DiskFault>& faults)
    : database_{path}, outcomes_{outcomes}, faults_{faults} {}

void Writer::submit(const Change& change) {
  changes_.push(change);  // the store lets no more wait than fit
  wake();
}

void Writer::stop() {
  if (thread_.joinable()) {
    stopping_ = true;
    wake();
    thread_.join();
  }
}

void Writer::run() {
  pthread_setname_np(pthread_self(), "isdnx-store");
  for (bool last = false; !last;) {
    const bool settled = fault_.empty() && reported_.empty() && records_.read_available() == 0;
    loop_.wait(settled ? std::nullopt : std::optional{hal::Clock::now() + retry_interval});
    loop_.dispatch();
    last = stopping_;
    work();
  }
}

void Writer::work() {
  // The changes first: a flush then finds every record that was added before it.
  std::vector<Change> changes;
  changes_.consume_all([&changes](const Change& change) { changes.push_back(change); });
  const bool records_stored = write_backlog();
  const bool changes_stored = write_changes(changes);
  if (records_stored && changes_stored && !fault_.empty() &&
      attempt([this] { database_.write(std::monostate{}); })) {
    fault_.clear();
  }
  if (fault_ != reported_ && faults_.post(fault_)) {
    reported_ = fault_;
  }
  for (const Change& change : changes) {
    outcomes_.post(is_flush(change) ? records_stored : changes_stored);
  }
}

bool Writer::write_backlog() {
  const auto take = [this](const CallRecord& record) { backlog_.push_back(record); };
  // What is added meanwhile waits for the next turn, so that a steady flow cannot delay a change.
  std::size_t queued = records_.read_available();
  while (queued > 0 || !backlog_.empty()) {
    for (; queued > 0 && backlog_.size() < backlog_size; --queued) {
      records_.consume_one(take);
    }
    const std::size_t count = std::min(backlog_.size(), records_per_transaction);
    const auto write_batch = [this, count] {
      std::for_each_n(backlog_.begin(), count, [this](const auto& one) { database_.write(one); });
    };
    if (!attempt(write_batch)) {
      return false;
    }
    backlog_.erase(backlog_.begin(), backlog_.begin() + count);
    written_ += count;
  }
  return true;
}

bool Writer::write_changes(const std::vector<Change>& changes) {
  return std::all_of(changes.begin(), changes.end(), is_flush) || attempt([&] {
           for (const Change& change : changes) {
             std::visit([this](const auto& what) { database_.write(what); }, change);
           }
         });
}

bool Writer::attempt(const std::function<void()>& writes) {
  try {
    database_.transact(writes);
    return true;
  } catch (const std::runtime_error& error) {
    fault_ = DiskFault{std::string_view{error.what()}};
    return false;
  }
}

}  // namespace isdnx::store
