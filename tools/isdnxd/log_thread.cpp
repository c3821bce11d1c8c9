#include "tools/isdnxd/log_thread.hpp"

#include <poll.h>
#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <utility>

namespace isdnx::daemon {
namespace {

struct LevelNames {
  spdlog::level::level_enum spdlog;
  std::string_view journal;  // sd-daemon(3)
};

constexpr std::array<LevelNames, 4> level_names{{{spdlog::level::debug, "<7>"},
                                                 {spdlog::level::info, "<6>"},
                                                 {spdlog::level::warn, "<4>"},
                                                 {spdlog::level::err, "<3>"}}};

// systemd.exec(5): the variable names the stream, since a child may inherit it and not the stream.
bool stderr_is_journal() {
  const char* const stream = std::getenv("JOURNAL_STREAM");
  struct stat status {};
  return stream != nullptr && fstat(STDERR_FILENO, &status) == 0 &&
         fmt::format("{}:{}", status.st_dev, status.st_ino) == stream;
}

}  // namespace

LogThread::LogThread()
    : to_journal_{stderr_is_journal()},
      output_{std::make_shared<spdlog::logger>("isdnxd",
                                               std::make_shared<spdlog::sinks::stderr_sink_st>())} {
  // The journal has its own time and priority.
  output_->set_pattern(to_journal_ ? "%v" : "%Y-%m-%d %T.%e %-7l %v");
  output_->set_level(spdlog::level::debug);
  thread_ = std::thread{[this] { run(); }};
}

LogThread::~LogThread() {
  stopping_ = true;
  stop_.ring();
  thread_.join();
}

void LogThread::write(Level level, std::string_view line) {
  lines_.post({level, std::chrono::system_clock::now(), decltype(Line::text){line}});
}

void LogThread::run() {
  pthread_setname_np(pthread_self(), "isdnx-log");
  while (!stopping_) {
    loop_.wait(std::nullopt);
    loop_.dispatch();
  }
  lines_.drain();
}

void LogThread::print(const Line& line) {
  const auto put = [&](Level level, std::string_view text) {
    const LevelNames& names = level_names.at(static_cast<std::size_t>(level));
    if (wait_for_reader()) {
      output_->log(line.time, {}, names.spdlog,
                   std::string{to_journal_ ? names.journal : ""} + printable(text));
    }
  };
  if (const std::uint64_t all = dropped(); all != dropped_and_told_) {
    put(Level::warning, fmt::format("log: {} lines were dropped, as they came faster than they "
                                    "could be written",
                                    all - std::exchange(dropped_and_told_, all)));
  }
  put(line.level, line.text);
}

// So that a pipe that nobody reads cannot keep the daemon from stopping.
bool LogThread::wait_for_reader() {
  constexpr int patience_ms = 1000;
  pollfd output{STDERR_FILENO, POLLOUT, 0};
  while (!reader_gone_ && poll(&output, 1, patience_ms) == 0) {
    reader_gone_ = stopping_;
  }
  return !reader_gone_;
}

}  // namespace isdnx::daemon
