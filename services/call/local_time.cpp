#include "services/call/local_time.hpp"

#include <ctime>

namespace isdnx::call {

// localtime_r takes a lock, so it is asked once a minute.
std::chrono::seconds utc_offset(WallTime time) {
  thread_local auto known_minute = std::chrono::sys_time<std::chrono::minutes>::min();
  thread_local std::chrono::seconds offset;
  if (const auto minute = std::chrono::floor<std::chrono::minutes>(time); minute != known_minute) {
    const std::time_t whole = std::chrono::system_clock::to_time_t(minute);
    std::tm local{};
    localtime_r(&whole, &local);
    known_minute = minute;
    offset = std::chrono::seconds{local.tm_gmtoff};
  }
  return offset;
}

}  // namespace isdnx::call
