#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "hal/event_loop.hpp"
#include "hal/line.hpp"

namespace isdnx::hal {

struct LinesOptions {
  std::filesystem::path run_dir;  // must exist
  std::string tone_zone = "es";
  unsigned line_threads = 0;  // with none, the signalling thread pumps the D channels itself
  int realtime_priority = 0;  // SCHED_FIFO for the line and media threads where allowed; 0 is off
};

// The way into the hardware layer: opens spans, and runs the line, media and disk threads behind
// them. It and its lines belong to the thread that runs `signalling`, or to any one thread while
// that loop is not running. Lines must be destroyed before it.
class Lines {
 public:
  // Throws std::runtime_error, in words for the operator, for an unknown tone zone.
  Lines(EventLoop& signalling, const LinesOptions& options, Reporter& reporter);
  ~Lines();

  // A line starts `down`. Throws std::runtime_error if a virtual span's sockets cannot be made.
  // A DAHDI span always opens: while it is missing or wrongly set up it stays down, its status and
  // one report say what to change, and it is tried again every second.
  std::unique_ptr<Line> open(const SpanDescription& description);

  // Null takes the tap off.
  void set_tap(Tap* tap);
  // For tones that start from now on. Throws as the constructor does.
  void set_tone_zone(std::string_view zone);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

// The zones that libtonezone knows: "es", "us", "de" ...
std::vector<std::string> tone_zones();

}  // namespace isdnx::hal
