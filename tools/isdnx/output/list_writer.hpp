#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tools/control/reply.hpp"

namespace isdnx::cli {

// Prints a list of any length as its rows come, without keeping it.
class ListWriter {
 public:
  enum class Form : std::uint8_t { table, json, csv };

  ListWriter(std::vector<std::string> columns, Form form);

  void add(control::Row row);
  void finish(std::string_view when_empty);

  std::size_t count() const { return count_; }

 private:
  void print_page();

  control::Table page_;
  Form form_;
  std::size_t count_ = 0;
};

}  // namespace isdnx::cli
