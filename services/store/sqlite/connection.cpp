#include "services/store/sqlite/connection.hpp"

#include <sqlite3.h>

#include <system_error>

namespace isdnx::store {
namespace {

constexpr int patience_ms = 1000;  // with another program's lock

}  // namespace

Connection::Connection(const std::string& path, Mode mode) : handle_{nullptr, sqlite3_close} {
  const int access =
      mode == Mode::read ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
  sqlite3* handle = nullptr;
  const int result = sqlite3_open_v2(path.c_str(), &handle, access | SQLITE_OPEN_NOMUTEX, nullptr);
  handle_.reset(handle);
  check(result);
  sqlite3_busy_timeout(handle, patience_ms);
  // A reader that may not write in the folder needs the log's files to be there.
  int keep = 1;
  sqlite3_file_control(handle, "main", SQLITE_FCNTL_PERSIST_WAL, &keep);
}

void Connection::execute(const std::string& sql) {
  check(sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::string Connection::ask(std::string_view sql) {
  Statement statement{*this, sql};
  return std::string{statement.next_row() ? statement.text(0) : ""};
}

void Connection::roll_back() noexcept {
  if (sqlite3_get_autocommit(handle_.get()) == 0) {
    sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
  }
}

bool Connection::has_moved() const {
  int moved = 0;
  sqlite3_file_control(handle_.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
  return moved != 0;
}

void Connection::check(int result) const {
  if (result == SQLITE_OK || result == SQLITE_ROW || result == SQLITE_DONE) {
    return;
  }
  std::string text = sqlite3_errmsg(handle_.get());
  const int system = sqlite3_system_errno(handle_.get());
  if ((result == SQLITE_IOERR || result == SQLITE_CANTOPEN) && system != 0) {
    text += " (" + std::generic_category().message(system) + ")";
  }
  throw DatabaseError{
      text, result == SQLITE_CORRUPT || result == SQLITE_NOTADB || result == SQLITE_ERROR};
}

Statement::Statement(Connection& connection, std::string_view sql)
    : connection_{connection}, handle_{nullptr, sqlite3_finalize} {
  sqlite3_stmt* handle = nullptr;
  connection.check(
      sqlite3_prepare_v2(connection.handle_.get(), sql.data(), sql.size(), &handle, nullptr));
  handle_.reset(handle);
}

bool Statement::next_row() {
  const int result = sqlite3_step(handle_.get());
  if (result != SQLITE_ROW) {
    // One that is left waiting for a lock would keep its transaction open.
    connection_.check(sqlite3_reset(handle_.get()));
  }
  return result == SQLITE_ROW;
}

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(handle_.get(), column);
}

std::string_view Statement::text(int column) const {
  const auto* const start = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
  return {start, static_cast<std::size_t>(sqlite3_column_bytes(handle_.get(), column))};
}

void Statement::reset() { sqlite3_reset(handle_.get()); }

void Statement::bind(int position, std::int64_t value) {
  connection_.check(sqlite3_bind_int64(handle_.get(), position, value));
}

// A null pointer would bind NULL.
void Statement::bind(int position, std::string_view value) {
  connection_.check(sqlite3_bind_text(handle_.get(), position, value.empty() ? "" : value.data(),
                                      value.size(), SQLITE_STATIC));
}

void Statement::bind(int position, Octets value) {
  connection_.check(sqlite3_bind_blob(handle_.get(), position,
                                      value.empty() ? "" : as_text(value).data(), value.size(),
                                      SQLITE_STATIC));
}

}  // namespace isdnx::store
