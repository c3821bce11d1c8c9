#include "services/store/sqlite/schema.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <iterator>

namespace isdnx::store {
namespace {

constexpr std::int32_t application_id = 0x4953444E;  // "ISDN"

// Step N makes version N of version N - 1. A step that has been released never changes.
constexpr const char* schema_steps[] = {
    R"(CREATE TABLE calls (
         id INTEGER PRIMARY KEY, call INTEGER, start_ms INTEGER, calling TEXT, called TEXT,
         answered INTEGER, length_ms INTEGER, cause INTEGER, units INTEGER,
         from_line TEXT, to_line TEXT);
       CREATE TABLE mcid (
         id INTEGER PRIMARY KEY, time_ms INTEGER, calling TEXT, called TEXT, original_called TEXT,
         redirecting TEXT, calling_subaddress BLOB, from_line TEXT);
       CREATE TABLE registrations (
         number TEXT, kind TEXT, basic_service TEXT, target TEXT, target_type INTEGER,
         subaddress BLOB, PRIMARY KEY (number, kind, basic_service)) WITHOUT ROWID;
       CREATE TABLE mailboxes (
         number TEXT PRIMARY KEY, pin_hash TEXT DEFAULT '', call_minute INTEGER DEFAULT -1,
         locked_until_ms INTEGER DEFAULT 0) WITHOUT ROWID;
       CREATE TABLE recordings (
         id INTEGER PRIMARY KEY, number TEXT, is_greeting INTEGER, state INTEGER, calling TEXT,
         time_ms INTEGER, length_ms INTEGER);)",
};
constexpr long latest_version = std::ssize(schema_steps);

long version_of(Connection& connection) {
  const long version = std::stol(connection.ask("PRAGMA user_version"));
  const bool is_new = version == 0 && connection.ask("SELECT count(*) FROM sqlite_schema") == "0";
  if (!is_new &&
      (version < 1 || std::stol(connection.ask("PRAGMA application_id")) != application_id)) {
    throw std::runtime_error{"it belongs to another program; move it away, or change state_dir"};
  }
  if (version > latest_version) {
    throw std::runtime_error{
        fmt::format("it is from a newer isdnx (schema {}; this one knows {}); run that version, or "
                    "move it away",
                    version, latest_version)};
  }
  return version;
}

// Asking for a table that is missing throws.
void require_tables(Connection& connection, long version) {
  Connection model{":memory:", Connection::Mode::write};
  for (long step = 0; step < version; ++step) {
    model.execute(schema_steps[step]);
  }
  Statement tables{model, "SELECT name FROM sqlite_schema WHERE type = 'table'"};
  while (tables.next_row()) {
    connection.ask(fmt::format("SELECT * FROM {} LIMIT 0", tables.text(0)));
  }
}

// Read-only, since even closing a connection that may write moves the log into the file.
void inspect(const std::string& path) {
  Connection connection{path, Connection::Mode::read};
  require_tables(connection, version_of(connection));
  if (connection.ask("PRAGMA quick_check(1)") != "ok") {
    throw DatabaseError{"it fails SQLite's integrity check", true};
  }
}

// A database that was restored from a backup has whatever permissions the copy got.
void close_to_others(const std::string& path) {
  namespace fs = std::filesystem;
  for (const char* const ending : {"", "-wal", "-shm"}) {
    std::error_code ignored;
    fs::permissions(path + ending, fs::perms::others_all, fs::perm_options::remove, ignored);
  }
}

void upgrade(Connection& connection) {
  for (long version = version_of(connection); version < latest_version; ++version) {
    connection.execute(
        fmt::format("BEGIN; {} PRAGMA application_id = {}; PRAGMA user_version = {}; COMMIT",
                    schema_steps[version], application_id, version + 1));
  }
}

}  // namespace

Connection open_for_writing(const std::string& path) {
  try {
    if (std::filesystem::exists(path)) {
      inspect(path);
    }
    Connection connection{path, Connection::Mode::write};
    connection.execute(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_size = -512;"
        "PRAGMA journal_size_limit = 8000000");
    upgrade(connection);
    close_to_others(path);
    return connection;
  } catch (const std::runtime_error& error) {
    const auto* const database = dynamic_cast<const DatabaseError*>(&error);
    if (database != nullptr && database->is_damage) {
      throw std::runtime_error{fmt::format(
          "the database {} is damaged ({}) and was left untouched; restore it from a backup, or "
          "move it away to start with an empty one",
          path, error.what())};
    }
    throw std::runtime_error{fmt::format("cannot use the database {}: {}", path, error.what())};
  }
}

bool has_tables(Connection& connection) { return version_of(connection) > 0; }

void touch(Connection& connection) {
  connection.execute(fmt::format("PRAGMA user_version = {}", latest_version));
}

}  // namespace isdnx::store
