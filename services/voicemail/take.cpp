#include "services/voicemail/take.hpp"

#include <utility>

#include "services/voicemail/server.hpp"

namespace isdnx::voicemail {
namespace {

// Less is a click, or the tone of the key that ended it.
constexpr std::chrono::milliseconds least_sound{300};
constexpr std::chrono::seconds filing_retry{5};

}  // namespace

Take::Take(Server& server, const store::Recording& recording, const Logger& logger,
           Listener& listener)
    : server_{server},
      store_{server.switchboard().store()},
      recording_{recording},
      logger_{logger},
      listener_{&listener},
      opened_{server.clock(), [this](bool stored) { on_opened(stored); }},
      closed_{server.clock(), [this](bool stored) { on_closed(stored); }},
      retry_{server.clock(), [this] { close(); }} {
  store_.change(store::AddRecording{recording_}, opened_);
}

void Take::on_opened(bool stored) {
  if (!stored) {
    worth_keeping_ = false;
    fail("the database cannot be written");
  }
  if (recorded_) {
    close();
  }
}

// Of a message that the disk cut short, what it took is kept.
void Take::on_recorded(const hal::Recorded& recorded) {
  recorded_ = true;
  recording_.length = recorded.length;
  recording_.state = store::Recording::State::unheard;
  const bool cut_short = recorded.end == hal::RecordingEnd::failed;
  if (recorded.sound < least_sound || (cut_short && recording_.is_greeting)) {
    worth_keeping_ = false;
  }
  if (cut_short) {
    fail("its file cannot be written");
  }
  if (!opened_.pending()) {
    close();
  }
}

void Take::close() {
  if (worth_keeping_) {
    store_.change(store::UpdateRecording{recording_}, closed_);
  } else {
    store_.change(store::EraseRecording{recording_}, closed_);
  }
}

void Take::on_closed(bool stored) {
  if (!stored && store_.mailboxes().of(recording_.number).find(recording_.id) != nullptr) {
    fail("the database cannot be written");
    retry_.start(filing_retry);
    return;
  }
  if (worth_keeping_ && recording_.is_greeting) {
    erase_older_greetings();
  }
  report(worth_keeping_ ? Outcome::saved : Outcome::nothing_said);
  server_.dispose_of(*this);
}

void Take::erase_older_greetings() {
  const store::Mailbox& mailbox = store_.mailboxes().of(recording_.number);
  for (const store::Recording& other : mailbox.recordings) {
    if (other.is_own_greeting() && &other != mailbox.greeting()) {
      store_.change(store::EraseRecording{other}, closed_);
    }
  }
}

void Take::fail(std::string_view why) {
  if (!std::exchange(failed_, true)) {
    logger_.error("a recording for the mailbox of {} has failed: {}; is the disk full?",
                  recording_.number.view(), why);
    report(Outcome::failed);
  }
}

void Take::report(Outcome outcome) {
  if (Listener* const listener = std::exchange(listener_, nullptr)) {
    listener->on_filed(outcome);
  }
}

}  // namespace isdnx::voicemail
