#pragma once

#include <cstdint>
#include <optional>

#include "stack/core/state_table.hpp"
#include "stack/mtp/error_correction.hpp"

namespace isdnx::mtp {

// Q.703: one signalling link. It needs to see each unit only once, because it takes the last
// indication received to stand until another comes.
class Level2 {
 public:
  class Listener {
   public:
    virtual ~Listener() = default;
    virtual void on_in_service() = 0;
    // After a processor outage `on_in_service` may follow by itself; otherwise it takes `start`.
    virtual void on_failure(Fault fault, Retrieval retrieval) = 0;
    virtual void on_message(Octets message) = 0;
  };

  Level2(Environment& environment, const Logger& logger, Physical& physical, LinkCounters& counters,
         Listener& listener);

  void handle_unit(Octets octets);
  void handle_damaged_unit();
  // What was last received no longer stands.
  void handle_line_down() { standing_.reset(); }

  void start(bool emergency);
  // Shortens an alignment that is under way.
  void declare_emergency();
  Retrieval stop();
  // False unless the link is in service and has room.
  bool send(Octets message);

  LinkState state() const { return state_; }

 private:
  enum class Event : std::uint8_t { timer_expiry, damaged_unit };

  void dispatch(Trigger<Indication, Event> trigger);
  void follow_standing();

  void enter_aligned();
  void enter_proving();
  void shorten_proving();
  void count_proving_error();
  void end_proving();
  void enter_service();
  void count_error();
  void note_congestion();
  void enter_outage();
  template <Fault Reason>
  void fail_with() {
    fail(Reason);
  }
  void fail(Fault fault);
  void begin_proving_period();
  void enter(LinkState state, const TimerSpec* timer);

  Environment& environment_;
  Logger logger_;
  LinkCounters& counters_;
  Listener& listener_;
  ErrorCorrection correction_;
  StateVariable<LinkState> state_{LinkState::out_of_service};
  std::optional<Indication> standing_;
  Timer timer_;  // T1, T2, T3 or T4, as the state has it

  bool emergency_ = false;
  bool short_proving_ = false;
  unsigned failed_periods_ = 0;
  unsigned proving_errors_ = 0;
  Instant errors_drained_;  // when the signal unit error rate monitor will be back at zero
};

}  // namespace isdnx::mtp
