#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "hal/lines.hpp"
#include "hal/sctp/kernel_sctp.hpp"
#include "services/exchange/exchange.hpp"
#include "services/store/sqlite/sqlite_store.hpp"
#include "services/voicemail/argon_hasher.hpp"
#include "tools/isdnxd/frame_ring.hpp"
#include "tools/isdnxd/log_thread.hpp"
#include "tools/isdnxd/tapped_sctp.hpp"

namespace isdnx::daemon {

// The exchange with its lines and its store: all that belongs to the signalling thread.
class Plant final : private hal::Reporter {
 public:
  // What a reload did to the spans, by name.
  struct Changes {
    std::vector<std::string> added;
    std::vector<std::string> changed;
    std::vector<std::string> removed;
  };

  // Throws std::runtime_error, in words for the operator.
  Plant(hal::EventLoop& loop, LogThread& log, std::shared_ptr<const settings::Settings> settings,
        bool after_crash);

  // Throws, and changes nothing, if a span cannot be opened.
  Changes apply(std::shared_ptr<const settings::Settings> settings);

  // One turn of the signalling thread: waits for an event or a timer, and handles it.
  void turn();

  const std::shared_ptr<const settings::Settings>& settings() const { return settings_; }
  // Of a span of `settings`.
  hal::Line& line(const std::string& name) const { return *open_.at(name); }
  exchange::Exchange& exchange() { return exchange_; }
  store::SqliteStore& store() { return store_; }
  const FrameRing& frames() const { return frames_; }
  const LogThread& log() const { return log_; }
  TimerQueue& clock() { return clock_; }
  const Logger& logger() const { return logger_; }
  Duration uptime() const { return clock_.now() - started_; }

 private:
  using OpenLines = std::map<std::string, std::unique_ptr<hal::Line>>;

  void on_report(hal::Severity severity, std::string_view span, std::string_view text) override;
  void read_clocks();

  hal::EventLoop& loop_;
  LogThread& log_;
  const Logger logger_{log_, "exchange"};
  const Instant started_ = hal::Clock::now();
  TimerQueue clock_{started_};
  Instant wall_clock_due_;
  Environment environment_{clock_, log_, {}};
  std::shared_ptr<const settings::Settings> settings_;
  store::SqliteStore store_;
  FrameRing frames_{clock_};
  hal::Lines lines_;
  OpenLines open_;
  hal::KernelSctp sctp_{loop_};
  voicemail::ArgonHasher hasher_{loop_};
  TappedSctp tapped_sctp_{sctp_, frames_};
  exchange::Exchange exchange_{environment_, store_, hasher_, &tapped_sctp_};
};

}  // namespace isdnx::daemon
