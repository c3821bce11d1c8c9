#include <fmt/format.h>

#include <algorithm>

#include "services/voicemail/server.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// `word` is an identifier, "all" or "greeting".
bool is_meant(const store::Recording& recording, const std::string& word) {
  if (word == "greeting") {
    return recording.is_own_greeting();
  }
  return recording.is_message() && (word == "all" || word == std::to_string(recording.id));
}

}  // namespace

// The number need not have the service any longer.
void delete_voicemail(Plant& plant, Job& job) {
  const Digits number{job.request.text("number")};
  const auto& recordings = plant.store().mailboxes().of(number).recordings;
  const std::vector<std::string>& words = job.request.all("which");
  for (const std::string& word : words) {
    if (word != "all" &&
        std::ranges::none_of(recordings, [&](const auto& one) { return is_meant(one, word); })) {
      throw Failure{
          Status::failed,
          fmt::format("the mailbox of {} has no {}; see `isdnx show voicemail`", number.view(),
                      word == "greeting" ? "greeting of its own" : "message " + printable(word))};
    }
  }
  std::size_t count = 0;
  for (const store::Recording& recording : recordings) {
    if (std::ranges::any_of(words, [&](const auto& word) { return is_meant(recording, word); })) {
      plant.store().change(store::EraseRecording{recording}, job.await_store());
      ++count;
    }
  }
  job.reply.message =
      fmt::format("Deleted {} from the mailbox of {}.",
                  count == 1 ? "1 recording" : fmt::format("{} recordings", count), number.view());
}

void reset_voicemail_pin(Plant& plant, Job& job) {
  const Digits number{job.request.text("number")};
  if (voicemail::mailbox_owner(plant.exchange().switchboard(), number) == nullptr) {
    throw Failure{Status::failed, fmt::format("{} has no mailbox; it needs \"voicemail\", and not "
                                              "\"mcid\", in its subscriber's `services`",
                                              printable(number))};
  }
  plant.exchange().voice_server().reset_pin(number, job.await_store());
  plant.logger().info("the PIN of the mailbox of {} is reset by the operator", number.view());
  job.reply.message = fmt::format("The mailbox of {} is open, with the PIN {}.", number.view(),
                                  voicemail::initial_pin);
}

}  // namespace isdnx::daemon
