#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "stack/core/environment.hpp"
#include "stack/core/pooled_list.hpp"
#include "stack/lapd/frame.hpp"
#include "stack/lapd/status.hpp"

namespace isdnx::lapd {

// What the links of one D channel share: the way to layer 1, the counters and the record of faults.
class Port {
 public:
  Port(Environment& environment, const Logger& logger, Access access, Physical& physical);

  Environment& environment() const { return environment_; }
  const Logger& logger() const { return logger_; }
  Access access() const { return access_; }
  Layer1 layer1() const { return layer1_; }

  void set_layer1(Layer1 state);
  // Asks an idle line to activate.
  void activate();
  // The frame is dropped unless layer 1 is up: its sender repeats it.
  void send(Octets frame);
  // Nobody repeats this frame, so it waits for an idle line to activate.
  bool send_when_active(const FrameOctets& frame);
  void send_waiting();

  void count(Counter counter) { counters_.count(counter); }
  void report(Fault fault, Tei tei = group_tei);

  // All but the links.
  Status status() const;

 private:
  void drop_waiting();
  bool explains_silence() const;

  Environment& environment_;
  Logger logger_;
  Access access_;
  Physical& physical_;
  Layer1 layer1_ = Layer1::down;
  PooledList<FrameOctets> waiting_;
  Timer activation_;
  Counters<Counter, counter_specs> counters_;
  std::array<std::uint64_t, fault_count> faults_{};
  std::optional<Failure> last_failure_;
};

}  // namespace isdnx::lapd
