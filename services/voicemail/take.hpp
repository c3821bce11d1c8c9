#pragma once

#include "hal/b_channel.hpp"
#include "services/store/store.hpp"
#include "stack/core/log.hpp"

namespace isdnx::voicemail {

class Server;

// One recording on its way into a mailbox. It outlives the call, since most callers end a message
// by hanging up. Its row is written as it starts, so that a crash's remains can be found.
class Take final : public hal::RecordingListener {
 public:
  enum class Outcome : Octet { saved, nothing_said, failed };

  class Listener {
   public:
    virtual ~Listener() = default;
    // Once. After `failed` the channel may still be recording.
    virtual void on_filed(Outcome outcome) = 0;
  };

  Take(Server& server, const store::Recording& recording, const Logger& logger, Listener& listener);

  const store::Recording& recording() const { return recording_; }
  void forget_listener() { listener_ = nullptr; }

 private:
  void on_recorded(const hal::Recorded& recorded) override;
  void on_opened(bool stored);
  void on_closed(bool stored);
  void close();
  void erase_older_greetings();
  void fail(std::string_view why);
  void report(Outcome outcome);

  Server& server_;
  store::Store& store_;
  store::Recording recording_;
  Logger logger_;
  Listener* listener_;
  bool recorded_ = false;
  bool worth_keeping_ = true;
  bool failed_ = false;
  store::Completion opened_;
  store::Completion closed_;
  Timer retry_;
};

}  // namespace isdnx::voicemail
