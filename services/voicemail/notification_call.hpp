#pragma once

#include "stack/core/timer.hpp"

namespace isdnx::voicemail {

class Server;

// ITE-CD-005 16.2.3.3: calls each owner at the chosen time of day, if new messages wait.
class NotificationCalls {
 public:
  explicit NotificationCalls(Server& server);

  // Looks at the clock each minute from now on, until no mailbox has a time.
  void watch();

 private:
  Duration local_time() const;
  void wait_for_next_minute();
  void place_those_due();

  Server& server_;
  std::chrono::minutes served_until_{};  // in local time
  Timer minute_;
};

}  // namespace isdnx::voicemail
