#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace isdnx::shim {

// A span in the driver's own words.
struct SpanFacts {
  unsigned number = 0;
  std::string name;
  std::string description;
  std::string type;                     // E1, T1, BRI_NT, BRI_TE, DYNAMIC ...
  std::string line_config;              // as "CCS/HDB3/CRC4"
  unsigned base_channel = 0;            // the global number of its first channel
  std::vector<std::string> signalling;  // of each channel: Clear, HDLCFCS, Unconfigured ...

  unsigned channel(unsigned position) const { return base_channel + position - 1; }
};

// What DAHDI shows under /sys/bus. Anybody may read it, and no channel is opened.
class Sysfs {
 public:
  explicit Sysfs(std::filesystem::path bus = "/sys/bus") : bus_(std::move(bus)) {}

  bool driver_loaded() const;
  std::optional<SpanFacts> span(unsigned number) const;
  std::vector<SpanFacts> spans() const;
  // Spans that a card has offered and that have no number yet.
  unsigned unassigned_spans() const;

 private:
  std::filesystem::path bus_;
};

}  // namespace isdnx::shim
