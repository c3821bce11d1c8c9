#include "services/store/sqlite/mailbox_tables.hpp"

#include <filesystem>

#include "services/store/sqlite/schema.hpp"

namespace isdnx::store {
namespace {

constexpr std::chrono::minutes no_call_time{-1};

}  // namespace

MailboxTables::MailboxTables(Connection& connection, const std::string& path)
    : connection_{connection}, state_dir_{std::filesystem::path{path}.parent_path()} {}

void MailboxTables::write(const MailboxChange& change) {
  std::visit([this](const auto& what) { take(what); }, change);
}

void MailboxTables::take(const MailboxOptions& options) {
  const auto set = [&](const std::string& column, const auto& value) {
    Statement{connection_, "INSERT INTO mailboxes (number, " + column +
                               ") VALUES (?1, ?2) ON CONFLICT DO UPDATE SET " + column + " = ?2"}
        .with(options.number, value)
        .run();
  };
  if (options.pin) {
    set("pin_hash", *options.pin);
  }
  if (options.call_time) {
    set("call_minute", options.call_time->value_or(no_call_time).count());
  }
  if (options.locked_until) {
    set("locked_until_ms", to_column(*options.locked_until));
  }
}

void MailboxTables::take(const AddRecording& added) {
  const Recording& one = added.recording;
  Statement{connection_, "INSERT OR REPLACE INTO recordings VALUES (?, ?, ?, ?, ?, ?, ?)"}
      .with(one.id, one.number, one.is_greeting, static_cast<int>(one.state), one.calling,
            to_column(one.time), to_column(one.length))
      .run();
}

void MailboxTables::take(const UpdateRecording& updated) {
  const Recording& one = updated.recording;
  Statement{connection_, "UPDATE recordings SET state = ?, length_ms = ? WHERE id = ?"}
      .with(static_cast<int>(one.state), to_column(one.length), one.id)
      .run();
}

// The file goes first: on a full disk, that makes the room which the database needs. One that
// cannot be removed must not fail the other writes of the transaction.
void MailboxTables::take(const EraseRecording& erased) {
  std::error_code ignored;
  std::filesystem::remove(file_of(state_dir_, erased.recording).view(), ignored);
  Statement{connection_, "DELETE FROM recordings WHERE id = ?"}.with(erased.recording.id).run();
}

std::vector<MailboxOptions> read_mailbox_options(Connection& connection) {
  std::vector<MailboxOptions> all;
  for (Statement row{connection, "SELECT * FROM mailboxes ORDER BY number"}; row.next_row();) {
    const std::chrono::minutes call_time{row.integer(2)};
    all.push_back({.number = Digits{row.text(0)},
                   .pin = PinHash{row.text(1)},
                   .call_time = call_time == no_call_time ? CallTime{} : CallTime{call_time},
                   .locked_until = WallTime{std::chrono::milliseconds{row.integer(3)}}});
  }
  return all;
}

std::vector<Recording> read_recordings(Connection& connection) {
  std::vector<Recording> all;
  for (Statement row{connection, "SELECT * FROM recordings ORDER BY id"}; row.next_row();) {
    all.push_back({.id = static_cast<std::uint64_t>(row.integer(0)),
                   .number = Digits{row.text(1)},
                   .is_greeting = row.integer(2) != 0,
                   .state = static_cast<Recording::State>(row.integer(3)),
                   .calling = Digits{row.text(4)},
                   .time = WallTime{std::chrono::milliseconds{row.integer(5)}},
                   .length = std::chrono::milliseconds{row.integer(6)}});
  }
  return all;
}

}  // namespace isdnx::store
