#include "services/store/sqlite/archive.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <iterator>

#include "services/store/kind_words.hpp"
#include "services/store/sqlite/mailbox_tables.hpp"
#include "services/store/sqlite/schema.hpp"

namespace isdnx::store {
namespace {

Duration length_at(const Statement& row, int column) {
  return std::chrono::milliseconds{row.integer(column)};
}

}  // namespace

Archive::Archive(const std::string& path) {
  try {
    if (std::filesystem::exists(path) &&
        !has_tables(connection_.emplace(path, Connection::Mode::read))) {
      connection_.reset();
    }
  } catch (const std::runtime_error& error) {
    throw std::runtime_error{fmt::format("cannot read the database {}: {}", path, error.what())};
  }
}

void Archive::select(std::string_view table, std::string_view time, const Selection& selection,
                     const std::function<void(const Statement&)>& visit, std::string_view columns) {
  if (!connection_) {
    return;
  }
  std::string chosen =
      fmt::format("{} WHERE {} >= ?1 AND (calling GLOB ?2 OR called GLOB ?2)", table, time);
  if (selection.limit != 0) {
    chosen = fmt::format("(SELECT * FROM {} ORDER BY id DESC LIMIT {})", chosen, selection.limit);
  }
  Statement rows{*connection_, fmt::format("SELECT {} FROM {} ORDER BY id", columns, chosen)};
  std::string pattern = selection.number.empty() ? "*" : selection.number;
  std::replace(pattern.begin(), pattern.end(), 'x', '?');
  rows.with(to_column(selection.since), pattern);
  while (rows.next_row()) {
    visit(rows);
  }
}

std::size_t Archive::count_calls(const Selection& selection) {
  std::size_t count = 0;
  select(
      "calls", "start_ms", selection, [&count](const Statement& row) { count = row.integer(0); },
      "count(*)");
  return count;
}

void Archive::calls(const Selection& selection,
                    const std::function<void(const CallRecord&)>& visit) {
  select("calls", "start_ms", selection, [&visit](const Statement& row) {
    visit({.call = static_cast<std::uint64_t>(row.integer(1)),
           .calling = Digits{row.text(3)},
           .called = Digits{row.text(4)},
           .start = WallTime{length_at(row, 2)},
           .answered = row.integer(5) != 0,
           .length = length_at(row, 6),
           .cause = static_cast<CauseValue>(row.integer(7)),
           .units = static_cast<std::uint32_t>(row.integer(8)),
           .from = Name{row.text(9)},
           .to = Name{row.text(10)}});
  });
}

std::vector<McidRecord> Archive::mcid(const Selection& selection) {
  std::vector<McidRecord> records;
  select("mcid", "time_ms", selection, [&records](const Statement& row) {
    records.push_back({.time = WallTime{length_at(row, 1)},
                       .calling = Digits{row.text(2)},
                       .called = Digits{row.text(3)},
                       .original_called = Digits{row.text(4)},
                       .redirecting = Digits{row.text(5)},
                       .calling_subaddress = Subaddress{as_octets(row.text(6))},
                       .from = Name{row.text(7)}});
  });
  return records;
}

std::vector<Registration> Archive::registrations() {
  std::vector<Registration> all;
  if (!connection_) {
    return all;
  }
  Statement row{*connection_, "SELECT * FROM registrations ORDER BY number, kind, basic_service"};
  while (row.next_row()) {
    const auto kind = settings::meaning_of(kind_words, row.text(1));
    const auto service = settings::meaning_of(settings::basic_service_words, row.text(2));
    if (!kind || (!service && !row.text(2).empty())) {
      throw std::runtime_error{fmt::format(
          "the database holds a registration for {} of a kind that this version does not know",
          printable(row.text(0)))};
    }
    all.push_back({.key = {Digits{row.text(0)}, *kind, service},
                   .target = Digits{row.text(3)},
                   .target_type = static_cast<NumberType>(row.integer(4)),
                   .subaddress = Subaddress{as_octets(row.text(5))}});
  }
  return all;
}

std::vector<MailboxChange> Archive::mailboxes() {
  std::vector<MailboxChange> all;
  if (connection_) {
    std::ranges::copy(read_mailbox_options(*connection_), std::back_inserter(all));
  }
  for (const Recording& recording : recordings()) {
    all.emplace_back(AddRecording{recording});
  }
  return all;
}

std::vector<Recording> Archive::recordings() {
  return connection_ ? read_recordings(*connection_) : std::vector<Recording>{};
}

}  // namespace isdnx::store
