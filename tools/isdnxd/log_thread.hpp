#pragma once

#include <atomic>
#include <memory>
#include <thread>

#include "hal/mailbox.hpp"
#include "stack/core/log.hpp"
#include "stack/core/octets.hpp"

namespace spdlog {
class logger;
}

namespace isdnx::daemon {

// The signalling thread's log. Lines go to standard error from a thread that does nothing else, so
// a reader that stalls costs only lines, which are counted. spdlog's own queue would take a lock.
class LogThread final : public LogSink {
 public:
  LogThread();
  ~LogThread() override;

  void write(Level level, std::string_view line) override;
  std::uint64_t dropped() const { return lines_.refused(); }

 private:
  struct Line {
    Level level;
    std::chrono::system_clock::time_point time;
    Text<496> text;
  };

  void run();
  void print(const Line& line);
  bool wait_for_reader();

  const bool to_journal_;
  std::shared_ptr<spdlog::logger> output_;
  std::uint64_t dropped_and_told_ = 0;
  bool reader_gone_ = false;
  std::atomic<bool> stopping_ = false;
  hal::EventLoop loop_;
  hal::Doorbell stop_{loop_, [] {}};
  hal::Mailbox<Line> lines_{loop_, 2048, [this](const Line& line) { print(line); }};
  std::thread thread_;
};

}  // namespace isdnx::daemon
