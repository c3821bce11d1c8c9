#pragma once

#include <deque>
#include <filesystem>
#include <unordered_map>

#include "tools/load/generator.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::load {

// The two PBXs of one route.
class Traffic {
 public:
  Traffic(terminal::Loop& loop, const std::filesystem::path& run_dir, const Route& route,
          Duration charging_period, Report& report);

  const Route& route() const { return route_; }
  bool is_up() const { return caller_.is_up() && called_.is_up(); }
  bool is_plugged() const { return caller_.is_plugged() && called_.is_plugged(); }
  bool is_idle() const { return placed_.empty() && arrived_ == 0; }
  bool has_free_channel() const;

  void place_call();
  // Hangs up the calls that have been connected for `hold`, and says when the next one will be.
  std::optional<Instant> release_calls(Duration hold);

  Instant next_call;

 private:
  struct Placed {
    WallTime sent;
    WallTime connected;
    std::size_t charges = 0;
    bool hung_up = false;
  };

  void handle_caller(const terminal::CallPtr& call, terminal::Event event);
  void handle_called(terminal::Event event);

  Route route_;
  Duration charging_period_;
  Report& report_;
  std::unordered_map<terminal::CallPtr, Placed> placed_;
  std::deque<terminal::CallPtr> in_transit_;
  std::deque<std::pair<Instant, terminal::CallPtr>> talking_;
  std::size_t arrived_ = 0;
  terminal::Terminal caller_;
  terminal::Terminal called_;
};

}  // namespace isdnx::load
