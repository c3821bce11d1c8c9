#pragma once

#include <boost/intrusive/list.hpp>
#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/core/pooled_list.hpp"
#include "stack/core/state_table.hpp"
#include "stack/m3ua/route.hpp"
#include "stack/m3ua/status.hpp"

namespace isdnx::m3ua {

// The SCTP association below. No request calls the ASP back before it returns.
class Association {
 public:
  virtual ~Association() = default;
  // `handle_connected` or `handle_closed` follows.
  virtual void connect() = 0;
  // Nothing follows.
  virtual void abort() = 0;
  // False if there is no room for the message now.
  virtual bool send(unsigned stream, Octets message) = 0;
};

// RFC 4666 3.7.1.
enum class TrafficMode : std::uint32_t { override = 1, loadshare = 2 };

// Each is sent only if it is set.
struct Options {
  std::optional<std::uint32_t> routing_context;
  std::optional<std::uint32_t> asp_identifier;
  std::optional<TrafficMode> traffic_mode;
};

// RFC 4666 4.3: an application server process that keeps itself connected and active at one
// signalling gateway, for any number of routes.
class Asp {
 public:
  static constexpr std::size_t most_queued = 4096;

  // It connects once the present event is handled.
  Asp(Environment& environment, const Logger& logger, const Options& options,
      Association& association);

  void handle_connected(unsigned streams);
  void handle_closed(std::string_view reason);
  void handle_message(Octets octets);

  // For its routes.
  void add(Route& route);
  bool transfer(const mtp::Message& message);
  void audit(mtp::PointCode destination);
  void count(Counter counter) { counters_.count(counter); }

  Status status() const { return {state_, counters_, last_failure_}; }

 private:
  enum class Event : std::uint8_t { retry };

  struct Queued {
    unsigned stream;
    Writer::Buffer octets;
  };

  void dispatch(Trigger<Kind, Event> trigger, const Message& message);

  void connect(const Message& message);
  void request_up(const Message& message);
  void request_active(const Message& message);
  void repeat_request(const Message& message);
  void enter_active(const Message& message);
  void accept_down(const Message& message);
  void accept_inactive(const Message& message);
  void follow_notice(const Message& message);
  void note_error(const Message& message);
  void answer_beat(const Message& message);
  void receive_data(const Message& message);
  void discard_data(const Message& message);
  void receive_management(const Message& message);
  void refuse_unexpected(const Message& message);

  bool is_for_us(const Message& message, Tag mandatory);
  void beat();
  void enter(State state, const TimerSpec* retry);
  void refuse(ErrorCode code, std::optional<std::uint32_t> routing_context = {});
  bool send(const Writer& message, unsigned stream = 0);
  void send_queued();
  void report(std::string_view what, std::string_view why);

  Environment& environment_;
  Logger logger_;
  Options options_;
  Association& association_;
  boost::intrusive::list<Route, boost::intrusive::constant_time_size<false>> routes_;
  StateVariable<State> state_{State::closed};
  unsigned streams_ = 1;
  unsigned silent_beats_ = 0;
  bool explained_ = false;  // the gateway has said why it does not grant the request
  PooledList<Queued> queue_;
  Counters<Counter, counter_specs> counters_;
  std::optional<Failure> last_failure_;
  unsigned warnings_ = 0;  // since the ASP was last active

  Timer retry_;  // T(ack), or the pause before connecting
  Timer beat_;
  Timer room_;
};

}  // namespace isdnx::m3ua
