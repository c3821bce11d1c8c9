#pragma once

#include <cstddef>
#include <functional>

#include "stack/core/environment.hpp"
#include "stack/core/pooled_list.hpp"
#include "stack/mtp/signal_unit.hpp"
#include "stack/mtp/status.hpp"

namespace isdnx::mtp {

// The signalling data link. Each unit is handed over once, when it differs from the one before:
// where the line needs a steady stream, the layer below repeats the last.
class Physical {
 public:
  virtual ~Physical() = default;
  // One unit, without flags and FCS. False if there is no room for it now.
  virtual bool send(Octets unit) = 0;
};

using LinkCounters = Counters<LinkCounter, link_counter_specs>;

// Q.704 5.4: what a link held when it failed.
struct Retrieval {
  Octet last_accepted = 127;           // BSNT
  Octet last_acknowledged = 127;       // the FSN before that of the first message
  std::size_t sent = 0;                // so many messages may have reached the far end
  PooledList<MessageOctets> messages;  // oldest first
};

// Q.703 5 and 9: basic error correction and flow control. All that a link sends passes through it.
class ErrorCorrection {
 public:
  // Enough for a message on every circuit that a link can serve.
  static constexpr std::size_t most_queued = 4096;

  ErrorCorrection(Environment& environment, Physical& physical, LinkCounters& counters,
                  std::function<void(Fault)> on_failure);

  // What to send while there is no message.
  void fill_with(Indication indication);
  bool send(Octets message);

  // A FISU or an MSU. True if it holds the next message in sequence.
  bool handle_traffic(const SignalUnit& unit);
  void handle_busy();

  // Empties the buffers and stops the timers. Sequence numbers stay.
  Retrieval retrieve();
  void reset_sequence();
  // Q.703 8: after a processor outage, numbering goes on from what the far end has accepted.
  void resynchronise(const SignalUnit& unit);

 private:
  bool is_abnormal(const SignalUnit& unit) const;
  void acknowledge(const SignalUnit& unit);
  bool accept(const SignalUnit& unit);
  bool send_waiting();
  void flush();
  bool transmit(Octet fsn, Octets message);

  Environment& environment_;
  Physical& physical_;
  LinkCounters& counters_;
  std::function<void(Fault)> on_failure_;
  Indication fill_ = Indication::out_of_service;

  PooledList<MessageOctets> waiting_;
  PooledList<MessageOctets> in_flight_;
  std::size_t octets_in_flight_ = 0;
  std::size_t ever_sent_ = 0;  // more than are in flight while some wait to be sent again
  Octet last_acknowledged_ = 127;
  bool fib_ = true;

  Octet last_accepted_ = 127;
  bool bib_ = true;
  bool awaits_retransmission_ = false;
  unsigned abnormal_history_ = 0;  // a bit for each of the last three units

  Timer flush_;
  Timer t6_;
  Timer t7_;
};

}  // namespace isdnx::mtp
