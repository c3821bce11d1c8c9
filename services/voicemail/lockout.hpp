#pragma once

#include "services/settings/voicemail.hpp"
#include "services/store/store.hpp"
#include "stack/core/log.hpp"

namespace isdnx::voicemail {

// Counts each mailbox's wrong PINs in a row, over all calls. A lock holds at once, whatever the
// disk does, and is stored so that it outlasts a restart.
class Lockout {
 public:
  Lockout(TimerQueue& clock, store::Store& store)
      : clock_{clock}, store_{store}, unheeded_{clock, [](bool /*stored*/) {}} {}

  bool is_locked(const Digits& number) const;
  void count_failure(const Digits& number, const settings::Voicemail& limits, const Logger& logger);
  // Leaves the stored lock to the caller.
  void forget(const Digits& number) { failures_.erase(number); }

 private:
  struct Failures {
    unsigned count = 0;
    WallTime locked_until;
  };

  TimerQueue& clock_;
  store::Store& store_;
  store::ByNumber<Failures> failures_;
  store::Completion unheeded_;
};

}  // namespace isdnx::voicemail
