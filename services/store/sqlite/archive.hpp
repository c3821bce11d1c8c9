#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "services/store/mailbox.hpp"
#include "services/store/records.hpp"
#include "services/store/registration.hpp"
#include "services/store/sqlite/connection.hpp"

namespace isdnx::store {

struct Selection {
  WallTime since;
  std::string number;     // calling or called, where x is any digit; empty: any
  std::size_t limit = 0;  // the latest so many; 0: all
};

// Reads the database, whether or not a daemon is writing it. One that does not exist yet is empty.
// Throws std::runtime_error.
class Archive {
 public:
  explicit Archive(const std::string& path);

  std::size_t count_calls(const Selection& selection);
  // Oldest first.
  void calls(const Selection& selection, const std::function<void(const CallRecord&)>& visit);
  std::vector<McidRecord> mcid(const Selection& selection);
  // By number.
  std::vector<Registration> registrations();
  // The changes that make the mailboxes what they are.
  std::vector<MailboxChange> mailboxes();
  // Oldest first, those that are unfinished too.
  std::vector<Recording> recordings();

 private:
  void select(std::string_view table, std::string_view time, const Selection& selection,
              const std::function<void(const Statement&)>& visit, std::string_view columns = "*");

  std::optional<Connection> connection_;
};

}  // namespace isdnx::store
