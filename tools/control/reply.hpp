#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "stack/core/time.hpp"

namespace isdnx::control {

// The exit status of both programs.
enum class Status : std::uint8_t { done = 0, failed = 1, usage = 2 };

// Ends a command, on either side of the socket. Any other exception counts as `failed`.
class Failure : public std::runtime_error {
 public:
  Failure(Status exit_status, const std::string& what)
      : std::runtime_error{what}, status{exit_status} {}

  Status status;
};

struct Cell {
  using List = std::vector<std::string>;

  Cell() = default;  // unknown: null in JSON, "-" for people
  Cell(bool flag) : value{flag} {}
  template <std::integral Integer>
  Cell(Integer number) : value{static_cast<std::int64_t>(number)} {}
  Cell(Duration length) : value{std::chrono::duration<double>{length}.count()} {}
  Cell(WallTime time);  // ISO 8601, in the local zone
  Cell(const char* text) : value{std::string{text}} {}
  Cell(std::string_view text) : value{std::string{text}} {}
  Cell(std::string text) : value{std::move(text)} {}
  Cell(List texts) : value{std::move(texts)} {}
  template <class Value>
  Cell(const std::optional<Value>& known) : Cell{known ? Cell{*known} : Cell{}} {}

  bool operator==(const Cell&) const = default;

  std::variant<std::monostate, bool, std::int64_t, double, std::string, List> value;
};

inline Cell unless_empty(std::string_view text) { return text.empty() ? Cell{} : Cell{text}; }

using Row = std::vector<Cell>;

// Aligned columns for people, and in JSON a list of objects whose fields are the columns' names.
struct Table {
  std::vector<std::string> columns;
  std::vector<Row> rows;
  std::string name;  // its title, and its field in JSON, where a reply has more than this table

  // Null where there is no such column.
  const Cell& at(const Row& row, std::string_view column) const;

  bool operator==(const Table&) const = default;
};

struct Fact {
  std::string name;
  Cell cell;

  bool operator==(const Fact&) const = default;
};

// What a command gives. In JSON, one table without a name is a list; all else is one object.
struct Reply {
  std::vector<Fact> facts;
  std::vector<Table> tables;
  std::string message;  // what was done or went wrong; beside a lone table, what no rows mean
  Status status = Status::done;

  static Reply of(Table table, std::string when_empty) {
    return {{}, {std::move(table)}, std::move(when_empty)};
  }
  static Reply saying(std::string text, Status status = Status::done) {
    return {{}, {}, std::move(text), status};
  }
  static Reply from(const std::exception& error);

  bool is_list() const { return tables.size() == 1 && tables.front().name.empty(); }
  const Cell& fact(std::string_view name) const;

  bool operator==(const Reply&) const = default;
};

// The cell as people read it. It may still hold control characters.
std::string to_text(const Cell& cell);
// 0 unless it is a whole number.
std::int64_t to_integer(const Cell& cell);

// "1-15, 17".
std::string as_ranges(const std::vector<unsigned>& sorted);

}  // namespace isdnx::control
