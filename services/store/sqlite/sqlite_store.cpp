#include "services/store/sqlite/sqlite_store.hpp"

#include <utility>

#include "services/store/sqlite/archive.hpp"
#include "services/store/sqlite/recovery.hpp"

namespace isdnx::store {
namespace {

// Leaves most of a second for the disk.
constexpr std::chrono::milliseconds batch_interval{300};
constexpr std::size_t batch_size = Writer::queue_size / 4;

}  // namespace

SqliteStore::SqliteStore(Environment& environment, hal::EventLoop& signalling,
                         const std::string& path)
    : logger_{environment.log, "store"},
      batch_timer_{environment.clock, [this] { send_batch(); }},
      outcomes_{signalling, max_pending, [this](bool stored) { on_outcome(stored); }},
      faults_{signalling, 16, [this](const DiskFault& fault) { on_fault(fault); }},
      writer_{path, outcomes_, faults_} {
  recover_recordings(path, logger_);
  Archive archive{path};
  for (const Registration& registration : archive.registrations()) {
    restore(registration);
  }
  for (const MailboxChange& held : archive.mailboxes()) {
    restore(held);
  }
}

void SqliteStore::add(const CallRecord& record) {
  if (!writer_.add(record)) {
    if (++lost_ == 1) {
      logger_.error("call records are being lost: too many wait for the disk");
    }
    return;
  }
  ++added_;
  if (++batch_ == batch_size) {
    send_batch();
  } else if (!batch_timer_.running()) {
    batch_timer_.start(batch_interval);
  }
}

void SqliteStore::close() {
  if (std::exchange(closed_, true)) {
    return;
  }
  writer_.stop();
  faults_.drain();
  if (const std::uint64_t unwritten = health().waiting; unwritten > 0) {
    logger_.error("{} call records could not be written, and are lost", unwritten);
  }
}

Health SqliteStore::health() const {
  const std::uint64_t written = writer_.written();
  return {fault_, written, added_ - written, lost_, refused_};
}

void SqliteStore::send_batch() {
  batch_ = 0;
  batch_timer_.stop();
  writer_.wake();
}

void SqliteStore::on_outcome(bool stored) {
  faults_.drain();  // so that whoever is told of a failure can learn why
  refused_ += stored ? 0 : 1;
  finish(stored);
}

void SqliteStore::on_fault(const DiskFault& fault) {
  if (fault.empty()) {
    logger_.info("the database can be written again");
  } else if (fault_.empty()) {
    logger_.error(
        "cannot write the database: {}; calls go on, their records wait, and "
        "registrations are refused",
        fault.view());
  }
  fault_ = fault;
}

}  // namespace isdnx::store
