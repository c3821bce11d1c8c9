#pragma once

#include <optional>
#include <string>

#include "services/settings/load.hpp"
#include "tools/control/reply.hpp"
#include "tools/control/request.hpp"

namespace isdnx::cli {

using control::Cell;
using control::Failure;
using control::Reply;
using control::Request;
using control::Status;
using control::Table;

// One run of one command: what was typed, and the ways to the file, the daemon and the screen.
class Invocation {
 public:
  Request request;
  std::string config_path;
  bool json = false;

  const settings::Loaded& loaded();
  // Throws the file's errors, if it has any.
  const settings::Settings& settings();
  // Enough to find the daemon and its database, even while the rest of the file is wrong.
  const settings::Exchange& exchange();

  // Throws a reply that is a failure.
  Reply ask(const Request& question);

  // For people or as JSON. Returns the reply's status.
  Status print(const Reply& reply) const;
  // The text of a file as it is, or in JSON as the field "text".
  Status print_document(const std::string& text) const;

 private:
  std::optional<settings::Loaded> loaded_;
};

}  // namespace isdnx::cli
