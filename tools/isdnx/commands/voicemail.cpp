#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "services/settings/subscription.hpp"
#include "services/store/mailboxes.hpp"
#include "tools/isdnx/arguments.hpp"
#include "tools/isdnx/commands/stored.hpp"

namespace isdnx::cli {
namespace {

constexpr Parameter mailbox_parameter{"NUMBER", "The mailbox's number"};

std::string mailbox_number(Invocation& invocation) {
  return parse_number(invocation.request.text("number"), invocation.exchange());
}

// Of NUMBER, where x is any digit, or of all mailboxes. Oldest first.
std::vector<store::Recording> chosen_messages(Invocation& invocation) {
  const std::string pattern = invocation.request.has("number") ? mailbox_number(invocation) : "";
  std::vector<store::Recording> messages = open_archive(invocation).recordings();
  std::erase_if(messages, [&pattern](const store::Recording& one) {
    return !one.is_message() || !(pattern.empty() || settings::matches(pattern, one.number));
  });
  return messages;
}

std::string file_in(Invocation& invocation, const store::Recording& recording) {
  return std::string{file_of(invocation.exchange().state_dir, recording)};
}

Status show_voicemail(Invocation& invocation) {
  Table table{{"id", "number", "time", "calling", "seconds", "new", "file"}};
  for (const store::Recording& message : chosen_messages(invocation)) {
    table.rows.push_back({message.id, message.number.view(), message.time,
                          control::unless_empty(message.calling), message.length, message.is_new(),
                          file_in(invocation, message)});
  }
  return invocation.print(Reply::of(std::move(table), "No messages."));
}

control::Row mailbox_row(const store::Mailbox& mailbox, bool active) {
  const bool locked = mailbox.locked_until > std::chrono::system_clock::now();
  return {mailbox.number.view(),
          active,
          mailbox.messages(),
          mailbox.new_messages(),
          mailbox.pin.empty() ? "initial" : "changed",
          mailbox.greeting() != nullptr ? "own" : "standard",
          mailbox.call_time ? Cell{fmt::format("{:%H:%M}", *mailbox.call_time)} : Cell{},
          locked ? Cell{mailbox.locked_until} : Cell{}};
}

Status show_mailboxes(Invocation& invocation) {
  store::Archive archive = open_archive(invocation);
  store::Mailboxes mailboxes;
  for (const store::MailboxChange& change : archive.mailboxes()) {
    mailboxes.apply(change);
  }
  store::ByNumber<bool> active;
  for (const store::Registration& registration : archive.registrations()) {
    if (registration.key.kind == store::Kind::voicemail) {
      active[registration.key.number] = true;
      mailboxes.apply(store::MailboxOptions{registration.key.number});
    }
  }
  Table table{
      {"number", "active", "messages", "new", "pin", "greeting", "call_time", "locked_until"}};
  for (const auto& [number, mailbox] : mailboxes.all()) {
    table.rows.push_back(mailbox_row(mailbox, active.contains(number)));
  }
  return invocation.print(Reply::of(std::move(table), "No mailbox has been used."));
}

// Named so that a folder of them sorts by mailbox and time, and says who called.
std::string exported_name(const store::Recording& message) {
  const auto time = std::chrono::floor<std::chrono::seconds>(message.time);
  std::string calling{message.calling.empty() ? "unknown" : message.calling.view()};
  std::ranges::replace(calling, '/', '_');
  return fmt::format("{}-{:%Y%m%d-%H%M%S}-{}-from-{}.wav", message.number.view(),
                     fmt::localtime(std::chrono::system_clock::to_time_t(time)), message.id,
                     calling);
}

Status export_voicemail(Invocation& invocation) {
  namespace fs = std::filesystem;
  std::vector<store::Recording> messages = chosen_messages(invocation);
  if (invocation.request.has("id")) {
    const std::uint64_t id = invocation.request.whole("id", 1, INT64_MAX);
    std::erase_if(messages, [id](const store::Recording& one) { return one.id != id; });
  }
  if (messages.empty()) {
    throw Failure{Status::failed,
                  fmt::format("the mailbox of {} has no {}; see `isdnx show voicemail`",
                              mailbox_number(invocation),
                              invocation.request.has("id") ? "such message" : "messages")};
  }
  const fs::path folder = invocation.request.text("folder");
  Table table{{"id", "file"}};
  for (const store::Recording& message : messages) {
    const fs::path copy = folder / exported_name(message);
    std::error_code fault;
    fs::create_directories(folder, fault);
    if (!fault) {
      fs::copy_file(file_in(invocation, message), copy, fs::copy_options::overwrite_existing,
                    fault);
    }
    if (fault) {
      throw Failure{Status::failed,
                    fmt::format("cannot copy {} to {}: {}", file_in(invocation, message),
                                copy.string(), fault.message())};
    }
    table.rows.push_back({message.id, copy.string()});
  }
  return invocation.print(Reply::of(std::move(table), ""));
}

// The daemon gets the number as the database writes it.
Status ask_about_mailbox(Invocation& invocation) {
  const std::string number = mailbox_number(invocation);
  if (number.find('x') != std::string::npos) {
    throw Failure{Status::usage, "this needs one mailbox's number, without x"};
  }
  invocation.request.arguments["number"] = {number};
  return ask_daemon(invocation);
}

}  // namespace

Command show_voicemail_command() {
  return {"show voicemail",
          "The messages in the mailboxes, oldest first",
          {{"NUMBER", "Only this mailbox; x is any digit", Arity::optional}},
          {"show voicemail", "show voicemail 9155501xx"},
          show_voicemail};
}

Command show_mailboxes_command() {
  return {"show mailboxes",
          "Each mailbox in use, with what its owner has set",
          {},
          {"show mailboxes"},
          show_mailboxes};
}

Command export_voicemail_command() {
  return {"voicemail export",
          "Copy a mailbox's messages into a folder, as WAV files",
          {mailbox_parameter,
           {"FOLDER", "Where to; it is made if need be"},
           {"--id ID", "Only this message"}},
          {"voicemail export 915550200 messages", "voicemail export 915550200 . --id 7"},
          export_voicemail};
}

Command delete_voicemail_command() {
  return {
      "voicemail delete",
      "Delete messages, or the owner's greeting",
      {mailbox_parameter, {"WHICH", "An id from `show voicemail`, all, or greeting", Arity::some}},
      {"voicemail delete 915550200 7 8", "voicemail delete 915550200 all greeting"},
      ask_about_mailbox};
}

Command reset_pin_command() {
  return {"voicemail reset-pin",
          "Set a mailbox's PIN back to 0000, and unlock it",
          {mailbox_parameter},
          {"voicemail reset-pin 915550200"},
          ask_about_mailbox};
}

}  // namespace isdnx::cli
