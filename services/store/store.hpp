#pragma once

#include <boost/circular_buffer.hpp>
#include <functional>
#include <variant>

#include "services/store/mailboxes.hpp"
#include "services/store/records.hpp"
#include "services/store/registrations.hpp"
#include "stack/core/timer.hpp"

namespace isdnx::store {

// Nothing but a flush, a record, a registration to put, the key of one to erase, or a change of a
// mailbox.
using Change =
    std::variant<std::monostate, McidRecord, Registration, RegistrationKey, MailboxChange>;

// A member of whoever waits for a write. If it dies first, the write goes on and nobody is told.
// It follows one request at a time: using it again forgets the earlier one.
class Completion {
 public:
  // `on_done` runs on the signalling thread, never from within the request, and may destroy the
  // owner. Capture no more than two pointers, so that it needs no allocation.
  Completion(TimerQueue& clock, std::function<void(bool stored)> on_done);
  Completion(const Completion&) = delete;
  Completion& operator=(const Completion&) = delete;
  ~Completion() { cancel(); }

  bool pending() const { return slot_ != nullptr || refusal_.running(); }
  void cancel();

 private:
  friend class Store;

  std::function<void(bool)> on_done_;
  Timer refusal_;
  Completion** slot_ = nullptr;
};

// What the services know of storage. No call blocks or allocates.
class Store {
 public:
  // Writes that wait for the disk at one time. One more fails.
  static constexpr std::size_t max_pending = 256;

  virtual ~Store();

  // On disk within a second.
  virtual void add(const CallRecord& record) = 0;

  // Each completes once it is synced to disk, or has failed and changed nothing.
  void add(const McidRecord& record, Completion& done) { submit(record, done); }
  void put(const Registration& registration, Completion& done) { submit(registration, done); }
  void erase(const RegistrationKey& key, Completion& done) { submit(key, done); }
  void change(const MailboxChange& what, Completion& done) { submit(what, done); }
  // Completes once all that was added before is on disk.
  void flush(Completion& done) { submit(std::monostate{}, done); }

  // Changes only when a write has succeeded, just before its completion runs.
  const Registrations& registrations() const { return registrations_; }
  // Hears of each such change, after its completion. An erased one has only its key.
  using Observer = std::function<void(const Registration& registration, bool erased)>;
  void observe(Observer observer) { observer_ = std::move(observer); }

  // The same for mailboxes. `count_changed` is about its new messages.
  const Mailboxes& mailboxes() const { return mailboxes_; }
  using MailboxObserver = std::function<void(const Mailbox& mailbox, bool count_changed)>;
  void observe_mailboxes(MailboxObserver observer) { mailbox_observer_ = std::move(observer); }

 protected:
  // Each write is answered later by one `finish`, in order.
  virtual void write(const Change& change) = 0;
  void finish(bool stored);
  std::size_t pending() const { return pending_.size(); }

  void restore(const Registration& registration) { registrations_.put(registration); }
  void restore(const MailboxChange& what) { mailboxes_.apply(what); }

 private:
  struct Pending {
    Change change;
    Completion* done;
  };

  void submit(const Change& change, Completion& done);

  Registrations registrations_;
  Observer observer_;
  Mailboxes mailboxes_;
  MailboxObserver mailbox_observer_;
  boost::circular_buffer<Pending> pending_{max_pending};
};

}  // namespace isdnx::store
