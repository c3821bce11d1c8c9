#include "services/store/mailboxes.hpp"

#include <algorithm>
#include <functional>

namespace isdnx::store {

unsigned Mailbox::messages() const {
  return std::ranges::count_if(recordings, &Recording::is_message);
}

unsigned Mailbox::new_messages() const {
  return std::ranges::count_if(recordings, &Recording::is_new);
}

const Recording* Mailbox::find(std::uint64_t id) const {
  const auto found = std::ranges::find(recordings, id, &Recording::id);
  return found != recordings.end() ? &*found : nullptr;
}

const Recording* Mailbox::greeting() const {
  const auto found = std::find_if(recordings.rbegin(), recordings.rend(),
                                  std::mem_fn(&Recording::is_own_greeting));
  return found != recordings.rend() ? &*found : nullptr;
}

const Mailbox& Mailboxes::of(const Digits& number) const {
  const auto found = all_.find(number);
  return found != all_.end() ? found->second : unused_;
}

Mailboxes::Applied Mailboxes::apply(const MailboxChange& change) {
  return std::visit([this](const auto& what) { return take(what); }, change);
}

Mailbox& Mailboxes::open(const Digits& number) {
  Mailbox& mailbox = all_[number];
  mailbox.number = number;
  return mailbox;
}

Mailboxes::Applied Mailboxes::take(const MailboxOptions& options) {
  Mailbox& mailbox = open(options.number);
  mailbox.pin = options.pin.value_or(mailbox.pin);
  mailbox.call_time = options.call_time.value_or(mailbox.call_time);
  mailbox.locked_until = options.locked_until.value_or(mailbox.locked_until);
  return {&mailbox};
}

Mailboxes::Applied Mailboxes::take(const AddRecording& added) {
  Mailbox& mailbox = open(added.recording.number);
  mailbox.recordings.push_back(added.recording);
  highest_id_ = std::max(highest_id_, added.recording.id);
  return {&mailbox, added.recording.is_new()};
}

Mailboxes::Applied Mailboxes::take(const UpdateRecording& updated) {
  Mailbox& mailbox = open(updated.recording.number);
  const unsigned before = mailbox.new_messages();
  std::ranges::replace_if(
      mailbox.recordings, [&](const Recording& one) { return one.id == updated.recording.id; },
      updated.recording);
  return {&mailbox, mailbox.new_messages() != before};
}

Mailboxes::Applied Mailboxes::take(const EraseRecording& erased) {
  Mailbox& mailbox = open(erased.recording.number);
  const unsigned before = mailbox.new_messages();
  mailbox.recordings.remove_if([&](const Recording& one) { return one.id == erased.recording.id; });
  return {&mailbox, mailbox.new_messages() != before};
}

}  // namespace isdnx::store
