#include "services/store/store.hpp"

#include <utility>

namespace isdnx::store {

Completion::Completion(TimerQueue& clock, std::function<void(bool)> on_done)
    : on_done_{std::move(on_done)}, refusal_{clock, [this] { on_done_(false); }} {}

void Completion::cancel() {
  refusal_.stop();
  if (slot_ != nullptr) {
    *std::exchange(slot_, nullptr) = nullptr;
  }
}

Store::~Store() {
  for (const Pending& write : pending_) {
    if (write.done != nullptr) {
      write.done->cancel();
    }
  }
}

void Store::submit(const Change& change, Completion& done) {
  done.cancel();
  if (pending_.full()) {
    done.refusal_.start(Duration::zero());
    return;
  }
  pending_.push_back({change, &done});
  done.slot_ = &pending_.back().done;
  write(change);
}

void Store::finish(bool stored) {
  const Pending& oldest = pending_.front();
  const auto* const registration = std::get_if<Registration>(&oldest.change);
  const auto* const key = std::get_if<RegistrationKey>(&oldest.change);
  std::optional<Registration> changed;
  if (stored && registration != nullptr) {
    registrations_.put(changed.emplace(*registration));
  } else if (stored && key != nullptr) {
    registrations_.erase(changed.emplace(Registration{*key}).key);
  }
  const bool erased = key != nullptr;
  const auto* const of_mailbox = stored ? std::get_if<MailboxChange>(&oldest.change) : nullptr;
  const auto applied = of_mailbox != nullptr ? mailboxes_.apply(*of_mailbox) : Mailboxes::Applied{};
  Completion* const done = oldest.done;
  pending_.pop_front();
  if (done != nullptr) {
    done->slot_ = nullptr;
    done->on_done_(stored);
  }
  if (changed && observer_) {
    observer_(*changed, erased);
  }
  if (applied.mailbox != nullptr && mailbox_observer_) {
    mailbox_observer_(*applied.mailbox, applied.count_changed);
  }
}

}  // namespace isdnx::store
