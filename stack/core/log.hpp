#pragma once

#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <string_view>

namespace isdnx {

// debug: every transition. info: a link or span changes. warning, error: the operator should act.
enum class Level : std::uint8_t { debug, info, warning, error };

// Where log lines go. The daemon's sink hands them to another thread.
class LogSink {
 public:
  virtual ~LogSink() = default;
  virtual void write(Level level, std::string_view line) = 0;

  Level threshold = Level::info;
};

// Writes lines under a subject and its tags, as in "office tei=64 cref=3: ...". Cheap to copy, and
// formats nothing for a level that is off. The subject and the keys must outlive it.
class Logger {
 public:
  Logger(LogSink& sink, std::string_view subject) : sink_{&sink}, subject_{subject} {}

  // The same subject with one more tag, or with a new value for `key`.
  Logger with(const char* key, std::uint64_t value) const;

  bool enabled(Level level) const { return level >= sink_->threshold; }

  template <class... Args>
  void log(Level level, fmt::format_string<const Args&...> format, const Args&... args) const {
    if (enabled(level)) {
      write(level, format, fmt::make_format_args(args...));
    }
  }
  template <class... Args>
  void debug(fmt::format_string<const Args&...> format, const Args&... args) const {
    log(Level::debug, format, args...);
  }
  template <class... Args>
  void info(fmt::format_string<const Args&...> format, const Args&... args) const {
    log(Level::info, format, args...);
  }
  template <class... Args>
  void warning(fmt::format_string<const Args&...> format, const Args&... args) const {
    log(Level::warning, format, args...);
  }
  template <class... Args>
  void error(fmt::format_string<const Args&...> format, const Args&... args) const {
    log(Level::error, format, args...);
  }

 private:
  struct Tag {
    const char* key = nullptr;
    std::uint64_t value = 0;
  };

  void write(Level level, fmt::string_view format, fmt::format_args args) const;

  LogSink* sink_;
  std::string_view subject_;
  std::array<Tag, 3> tags_{};
};

}  // namespace isdnx
