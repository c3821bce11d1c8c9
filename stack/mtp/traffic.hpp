#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>

#include "stack/mtp/link.hpp"

namespace isdnx::mtp {

using SetCounters = Counters<Counter, counter_specs>;

// Q.704 2.3, 5 and 6: shares the load among the links by SLS, and moves it from one link to another
// without loss or reordering. The home of an SLS is the link whose code is SLS modulo their number.
class Traffic {
 public:
  Traffic(Environment& environment, std::deque<Link>& links, std::size_t link_count,
          SetCounters& counters);

  // The label must name `sls`, and some link must be available.
  bool send(Octet sls, const MessageOctets& message);

  // `link` is the only one available.
  void begin(const Link& link);
  // No link is available.
  void abandon(const Retrieval& last);
  // Whether the link carries traffic, or is about to.
  bool uses(const Link& link) const;
  // Another link is available, besides `link`.
  void change_over(const Link& link, Retrieval retrieval);
  void change_back(const Link& link);

  // COO, COA, ECO, ECA, CBD or CBA, about a link of this set.
  void handle(Link& arrival, const Management& message);

 private:
  enum class Hold : std::uint8_t { none, changeover, changeback };

  // The traffic with one SLS.
  struct Flow {
    Octet home = 0;
    Octet carrier = 0;
    Hold hold = Hold::none;
    PooledList<MessageOctets> held;
  };

  // The procedures that concern one link.
  struct Diversion {
    Diversion(Traffic& traffic, Octet code);

    std::optional<Retrieval> retrieval;  // during a changeover
    bool declared_twice = false;
    Timer changeover;  // T1 or T2
    Timer changeback;  // T4 or T5
  };

  void hold_for_changeover(Octet code, Retrieval retrieval);
  void answer_order(Link& arrival, const Management& order);
  void complete_changeover(Octet code, std::optional<Octet> last_accepted);
  void declare_changeback(Octet code, const TimerSpec& timer);
  void repeat_changeback(Octet code);
  void complete_changeback(Octet code, std::optional<Octet> alternative);
  void release(Flow& flow, Octet carrier);
  Octet least_loaded() const;
  void count_lost(const PooledList<MessageOctets>& messages);

  Environment& environment_;
  std::deque<Link>& links_;
  SetCounters& counters_;
  std::array<Flow, 16> flows_;
  std::deque<Diversion> diversions_;
};

}  // namespace isdnx::mtp
