#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "stack/core/octets.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace isdnx::store {

// What all of these throw, in SQLite's words.
class DatabaseError : public std::runtime_error {
 public:
  DatabaseError(const std::string& what, bool damaged)
      : std::runtime_error{what}, is_damage{damaged} {}

  bool is_damage;  // rather than a fault of the disk or of permissions
};

class Connection {
 public:
  enum class Mode : std::uint8_t { read, write };

  Connection(const std::string& path, Mode mode);

  void execute(const std::string& sql);
  // The first column of the first row.
  std::string ask(std::string_view sql);
  void roll_back() noexcept;
  // The file was deleted or replaced, so what is written would go nowhere.
  bool has_moved() const;

 private:
  friend class Statement;
  void check(int result) const;

  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

class Statement {
 public:
  Statement(Connection& connection, std::string_view sql);

  // Integers, text and octets, in order. They must stay until the last `next_row`.
  template <class... Values>
  Statement& with(const Values&... values) {
    int position = 0;
    reset();
    (bind(++position, values), ...);
    return *this;
  }
  bool next_row();
  void run() { next_row(); }

  // Of the present row, from 0.
  std::int64_t integer(int column) const;
  std::string_view text(int column) const;

 private:
  void reset();
  void bind(int position, std::int64_t value);
  void bind(int position, std::string_view value);
  void bind(int position, Octets value);

  Connection& connection_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

}  // namespace isdnx::store
