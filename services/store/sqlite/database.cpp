#include "services/store/sqlite/database.hpp"

#include "services/store/kind_words.hpp"
#include "services/store/sqlite/schema.hpp"

namespace isdnx::store {
namespace {

std::string_view kind_column(const RegistrationKey& key) {
  return settings::spelling_of(kind_words, key.kind);
}

std::string_view service_column(const RegistrationKey& key) {
  return key.basic_service ? spelling_of(settings::basic_service_words, *key.basic_service) : "";
}

}  // namespace

Database::Database(const std::string& path)
    : connection_{open_for_writing(path)},
      add_call_{connection_, "INSERT INTO calls VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"},
      add_mcid_{connection_, "INSERT INTO mcid VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)"},
      put_{connection_, "INSERT INTO registrations VALUES (?, ?, ?, ?, ?, ?)"},
      erase_{
          connection_,
          "DELETE FROM registrations WHERE number = ? AND kind = ? AND ? IN ('', basic_service)"},
      mailboxes_{connection_, path} {}

void Database::transact(const std::function<void()>& writes) {
  if (connection_.has_moved()) {
    throw std::runtime_error{"its file was deleted or moved; put it back, or restart isdnxd"};
  }
  try {
    connection_.execute("BEGIN IMMEDIATE");
    writes();
    connection_.execute("COMMIT");
  } catch (const DatabaseError&) {
    connection_.roll_back();
    throw;
  }
}

void Database::write(const CallRecord& record) {
  add_call_
      .with(record.call, to_column(record.start), record.calling, record.called, record.answered,
            to_column(record.length), static_cast<int>(record.cause), record.units, record.from,
            record.to)
      .run();
}

void Database::write(const McidRecord& record) {
  add_mcid_
      .with(to_column(record.time), record.calling, record.called, record.original_called,
            record.redirecting, record.calling_subaddress.view(), record.from)
      .run();
}

void Database::write(const Registration& registration) {
  const RegistrationKey& key = registration.key;
  write(key);
  put_.with(key.number, kind_column(key), service_column(key), registration.target,
            static_cast<int>(registration.target_type), registration.subaddress.view())
      .run();
}

void Database::write(const RegistrationKey& erased) {
  erase_.with(erased.number, kind_column(erased), service_column(erased)).run();
}

void Database::write(const MailboxChange& change) { mailboxes_.write(change); }

void Database::write(std::monostate /*nothing*/) { touch(connection_); }

}  // namespace isdnx::store
