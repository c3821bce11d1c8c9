#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/load.hpp"

namespace isdnx::settings {

// The file as a tree. Every scalar is kept as text, so that 5 and "5" are read alike.
struct Node {
  enum class Kind : std::uint8_t { scalar, list, table };

  Kind kind = Kind::scalar;
  unsigned line = 0;
  std::string key;  // within a table
  std::string text;
  std::vector<Node> children;  // in the order of the file
};

// One pass over one file.
class Reading {
 public:
  Reading(std::string file, const Settings& settings) : path{std::move(file)}, so_far{settings} {}

  void report(bool is_error, unsigned line, std::string key, std::string text);
  bool failed() const { return !errors_.empty(); }
  // Warnings come only without errors: a value that was not read would cause false ones.
  std::vector<Problem> problems() const;

  const std::string path;
  const Settings& so_far;   // sections are read in the order of their key table
  bool lines_lost = false;  // to faults of syntax, so that a missing key proves nothing

 private:
  std::vector<Problem> errors_;
  std::vector<Problem> warnings_;
  std::size_t errors_left_out_ = 0;
};

// A place in the file: something to read, or to blame.
class Value {
 public:
  Value(const Node& node, Reading& reading, std::string key = {})
      : node_{&node}, reading_{&reading}, key_{std::move(key)} {}

  const Node& node() const { return *node_; }
  const Reading& reading() const { return *reading_; }

  // Where there is no such key or item, each gives this place's line, for a message.
  Value operator[](std::string_view key) const;
  Value operator[](std::size_t position) const;

  void error(std::string text) const { reading_->report(true, node_->line, key_, std::move(text)); }
  void warn(std::string text) const { reading_->report(false, node_->line, key_, std::move(text)); }

 private:
  Value below(const Node& node, std::string_view key) const;

  const Node* node_;
  Reading* reading_;
  std::string key_;
};

}  // namespace isdnx::settings
