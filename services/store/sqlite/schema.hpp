#pragma once

#include <chrono>
#include <cstdint>
#include <string>

#include "services/store/sqlite/connection.hpp"
#include "stack/core/time.hpp"

namespace isdnx::store {

inline std::string database_path(const std::string& state_dir) { return state_dir + "/isdnx.db"; }

// Creates or upgrades the database. One that is damaged, another program's or a newer version's is
// left as it is, and std::runtime_error tells the operator what to do.
Connection open_for_writing(const std::string& path);

// Whether it has its tables yet. Throws if this version cannot read it.
bool has_tables(Connection& connection);

// Writes a page and changes nothing, to learn whether the disk takes writes again.
void touch(Connection& connection);

// Times are kept as milliseconds, since 1970 where they are points in time.
inline std::int64_t to_column(Duration length) {
  return std::chrono::floor<std::chrono::milliseconds>(length).count();
}
inline std::int64_t to_column(WallTime time) { return to_column(time.time_since_epoch()); }

}  // namespace isdnx::store
