#pragma once

#include <functional>
#include <string>
#include <variant>

#include "services/store/records.hpp"
#include "services/store/registration.hpp"
#include "services/store/sqlite/connection.hpp"
#include "services/store/sqlite/mailbox_tables.hpp"

namespace isdnx::store {

// The writing side. It waits for the disk, and throws std::runtime_error.
class Database {
 public:
  explicit Database(const std::string& path);

  // All that `writes` writes is synced to disk, or none of it is.
  void transact(const std::function<void()>& writes);

  void write(const CallRecord& record);
  void write(const McidRecord& record);
  void write(const Registration& registration);
  void write(const RegistrationKey& erased);
  void write(const MailboxChange& change);
  void write(std::monostate nothing);

 private:
  Connection connection_;
  Statement add_call_;
  Statement add_mcid_;
  Statement put_;
  Statement erase_;
  MailboxTables mailboxes_;
};

}  // namespace isdnx::store
