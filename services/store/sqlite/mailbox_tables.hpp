#pragma once

#include <string>
#include <vector>

#include "services/store/mailbox.hpp"
#include "services/store/sqlite/connection.hpp"

namespace isdnx::store {

// Writes the tables `mailboxes` and `recordings`, and removes the files of erased recordings.
class MailboxTables {
 public:
  // `path` is the database's.
  MailboxTables(Connection& connection, const std::string& path);

  void write(const MailboxChange& change);

 private:
  void take(const MailboxOptions& options);
  void take(const AddRecording& added);
  void take(const UpdateRecording& updated);
  void take(const EraseRecording& erased);

  Connection& connection_;
  std::string state_dir_;
};

std::vector<MailboxOptions> read_mailbox_options(Connection& connection);
std::vector<Recording> read_recordings(Connection& connection);

}  // namespace isdnx::store
