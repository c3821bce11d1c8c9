#include "services/voicemail/lockout.hpp"

namespace isdnx::voicemail {

bool Lockout::is_locked(const Digits& number) const {
  const WallTime now = clock_.wall_time();
  const auto found = failures_.find(number);
  return now < store_.mailboxes().of(number).locked_until ||
         (found != failures_.end() && now < found->second.locked_until);
}

void Lockout::count_failure(const Digits& number, const settings::Voicemail& limits,
                            const Logger& logger) {
  Failures& failures = failures_[number];
  if (++failures.count < limits.lock_after) {
    return;
  }
  logger.warning(
      "the mailbox of {0} is locked for {1:g} s after {2} wrong PINs; `isdnx voicemail reset-pin "
      "{0}` opens it",
      number.view(), std::chrono::duration<double>{limits.lock_time}.count(), failures.count);
  failures = {.locked_until = clock_.wall_time() + limits.lock_time};
  store_.change(store::MailboxOptions{.number = number, .locked_until = failures.locked_until},
                unheeded_);
}

}  // namespace isdnx::voicemail
