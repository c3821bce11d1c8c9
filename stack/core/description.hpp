#pragma once

#include <optional>
#include <string>
#include <vector>

namespace isdnx {

// A frame or message in words, for `decode`, traces and ladders. Every string is printable.
struct Description {
  struct Field {
    std::string name;   // "Cause"
    std::string value;  // "17 user busy, from the user"
  };

  std::string message;  // "SETUP", "IAM", "SABME"
  std::string summary;  // the few words that belong on a ladder's arrow
  std::vector<Field> fields;
  std::optional<std::string> called;
  std::optional<std::string> calling;
  std::optional<int> cause;
  std::optional<std::string> fault;  // why the rest could not be read
};

}  // namespace isdnx
