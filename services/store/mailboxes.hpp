#pragma once

#include <map>
#include <string_view>

#include "services/store/mailbox.hpp"
#include "stack/core/pooled_list.hpp"

namespace isdnx::store {

struct Mailbox {
  Digits number;
  PinHash pin;
  CallTime call_time;
  WallTime locked_until;
  PooledList<Recording> recordings;  // oldest first

  unsigned messages() const;
  unsigned new_messages() const;
  // Each is null if there is none.
  const Recording* find(std::uint64_t id) const;
  const Recording* greeting() const;
};

template <class Value>
using ByNumber = std::map<Digits, Value, std::less<std::string_view>,
                          PoolAllocator<std::pair<const Digits, Value>>>;

// Every mailbox, in memory. A pointer to a recording holds until the next change.
class Mailboxes {
 public:
  struct Applied {
    const Mailbox* mailbox = nullptr;
    bool count_changed = false;  // of its new messages
  };

  // One that has never been changed is empty.
  const Mailbox& of(const Digits& number) const;
  const ByNumber<Mailbox>& all() const { return all_; }
  std::uint64_t highest_id() const { return highest_id_; }

  Applied apply(const MailboxChange& change);

 private:
  Mailbox& open(const Digits& number);
  Applied take(const MailboxOptions& options);
  Applied take(const AddRecording& added);
  Applied take(const UpdateRecording& updated);
  Applied take(const EraseRecording& erased);

  ByNumber<Mailbox> all_;
  Mailbox unused_;
  std::uint64_t highest_id_ = 0;
};

}  // namespace isdnx::store
