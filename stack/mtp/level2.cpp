#include "stack/mtp/level2.hpp"

#include <algorithm>

#include "stack/mtp/timers.hpp"

namespace isdnx::mtp {
namespace {

// Q.703 10.3.4: Tin, Tie and M.
constexpr unsigned normal_proving_errors = 4;
constexpr unsigned emergency_proving_errors = 1;
constexpr unsigned most_proving_periods = 5;

// Q.703 10.2.5: T, and D. Repeated units cannot be counted, so D is the time of 256 FISUs.
constexpr int error_threshold = 64;
constexpr Duration error_leak = 192ms;

}  // namespace

Level2::Level2(Environment& environment, const Logger& logger, Physical& physical,
               LinkCounters& counters, Listener& listener)
    : environment_{environment},
      logger_{logger},
      counters_{counters},
      listener_{listener},
      correction_{environment, physical, counters, [this](Fault fault) { fail(fault); }},
      timer_{environment.clock, [this] {
               dispatch(Event::timer_expiry);
               follow_standing();
             }} {}

// Q.703 figures 8 and 9. What has no row is ignored.
void Level2::dispatch(Trigger<Indication, Event> trigger) {
  using State = LinkState;
  using Unit = Indication;
  using Rule = Row<State, Trigger<Indication, Event>, void (Level2::*)()>;
  constexpr StateSet<State> working{State::in_service, State::processor_outage};
  constexpr StateSet<State> proved = working | State::aligned_ready;
  constexpr StateSet<State> heard = proved | State::aligned | State::proving;
  constexpr auto peer_left = &Level2::fail_with<Fault::peer_out_of_service>;
  // clang-format off
  static constexpr Rule table[]{
      // 7: initial alignment.
      {State::not_aligned,      Unit::out_of_alignment, &Level2::enter_aligned},
      {State::not_aligned,      Unit::normal,           &Level2::enter_aligned},
      {State::not_aligned,      Unit::emergency,        &Level2::enter_aligned},
      {State::not_aligned,      Event::timer_expiry, &Level2::fail_with<Fault::not_aligned>},
      {State::aligned,          Unit::normal,           &Level2::enter_proving},
      {State::aligned,          Unit::emergency,        &Level2::enter_proving},
      {State::aligned,          Event::timer_expiry, &Level2::fail_with<Fault::alignment_stalled>},
      {State::proving,          Unit::out_of_alignment, &Level2::enter_aligned},
      {State::proving,          Unit::emergency,        &Level2::shorten_proving},
      {State::proving,          Event::damaged_unit,      &Level2::count_proving_error},
      {State::proving,          Event::timer_expiry,      &Level2::end_proving},
      {State::aligned_ready,    Unit::traffic,          &Level2::enter_service},
      {State::aligned_ready,    Event::timer_expiry, &Level2::fail_with<Fault::peer_not_ready>},
      // 8: processor outage.
      {State::aligned_ready,    Unit::processor_outage, &Level2::enter_outage},
      {State::in_service,       Unit::processor_outage, &Level2::enter_outage},
      {State::processor_outage, Unit::traffic,          &Level2::enter_service},
      // 9 and 10: congestion and errors.
      {State::in_service,       Unit::busy,             &Level2::note_congestion},
      {proved,                  Event::damaged_unit,      &Level2::count_error},
      // 1.7: the far end has left service.
      {heard,                   Unit::out_of_service,   peer_left},
      {proved,                  Unit::out_of_alignment, peer_left},
      {working,                 Unit::normal,           peer_left},
      {working,                 Unit::emergency,        peer_left},
  };
  // clang-format on
  if (const Rule* row = find_row(table, state_.get(), trigger)) {
    (this->*row->handler)();
  }
}

// On a line the indication would come again and again, and meet each new state.
void Level2::follow_standing() {
  std::optional<LinkState> before;
  while (standing_ && before != state()) {
    before = state();
    dispatch(*standing_);
  }
}

void Level2::handle_unit(Octets octets) {
  const auto unit = decode_unit(octets);
  if (!unit) {
    handle_damaged_unit();
    return;
  }
  const bool is_traffic = unit->indication == Indication::traffic;
  if (is_traffic && state_ == LinkState::processor_outage) {
    correction_.resynchronise(*unit);
  }
  standing_ = unit->indication;
  follow_standing();
  if (is_traffic && state_ == LinkState::in_service && correction_.handle_traffic(*unit)) {
    listener_.on_message(unit->message);
  }
}

void Level2::handle_damaged_unit() {
  counters_.count(LinkCounter::units_damaged);
  dispatch(Event::damaged_unit);
}

void Level2::start(bool emergency) {
  emergency_ = emergency;
  correction_.reset_sequence();
  correction_.fill_with(Indication::out_of_alignment);
  enter(LinkState::not_aligned, &mtp2_t2);
  follow_standing();
}

// 7.2.
void Level2::declare_emergency() {
  const bool announces = state_ == LinkState::aligned || state_ == LinkState::proving;
  if (announces && !emergency_) {
    correction_.fill_with(Indication::emergency);
  }
  emergency_ = true;
  if (state_ == LinkState::proving) {
    shorten_proving();
  }
}

Retrieval Level2::stop() {
  Retrieval retrieval = correction_.retrieve();
  if (state_ != LinkState::out_of_service) {
    correction_.fill_with(Indication::out_of_service);
  }
  enter(LinkState::out_of_service, nullptr);
  return retrieval;
}

bool Level2::send(Octets message) {
  return state_ == LinkState::in_service && correction_.send(message);
}

void Level2::enter_aligned() {
  if (state_ == LinkState::not_aligned) {
    correction_.fill_with(emergency_ ? Indication::emergency : Indication::normal);
  }
  enter(LinkState::aligned, &mtp2_t3);
}

void Level2::enter_proving() {
  short_proving_ = emergency_ || standing_ == Indication::emergency;
  failed_periods_ = 0;
  begin_proving_period();
}

void Level2::shorten_proving() {
  if (!short_proving_) {
    short_proving_ = true;
    begin_proving_period();
  }
}

void Level2::begin_proving_period() {
  proving_errors_ = 0;
  enter(LinkState::proving, short_proving_ ? &mtp2_t4e : &mtp2_t4n);
}

// 10.3: a period with too many errors runs to its end and is then repeated.
void Level2::count_proving_error() {
  const unsigned limit = short_proving_ ? emergency_proving_errors : normal_proving_errors;
  if (++proving_errors_ == limit && ++failed_periods_ == most_proving_periods) {
    fail(Fault::proving_failed);
  }
}

void Level2::end_proving() {
  if (proving_errors_ >= (short_proving_ ? emergency_proving_errors : normal_proving_errors)) {
    begin_proving_period();
    return;
  }
  errors_drained_ = {};
  correction_.fill_with(Indication::traffic);
  enter(LinkState::aligned_ready, &mtp2_t1);
}

void Level2::enter_service() {
  enter(LinkState::in_service, nullptr);
  counters_.count(LinkCounter::alignments);
  listener_.on_in_service();
}

// 10.2: a leaky bucket.
void Level2::count_error() {
  const Instant now = environment_.clock.now();
  errors_drained_ = std::max(errors_drained_, now) + error_leak;
  if (errors_drained_ - now > (error_threshold - 1) * error_leak) {
    fail(Fault::error_rate);
  }
}

void Level2::note_congestion() { correction_.handle_busy(); }

void Level2::enter_outage() {
  enter(LinkState::processor_outage, nullptr);
  listener_.on_failure(Fault::processor_outage, correction_.retrieve());
}

void Level2::fail(Fault fault) { listener_.on_failure(fault, stop()); }

void Level2::enter(LinkState state, const TimerSpec* timer) {
  state_.enter(state, logger_);
  timer_.stop();
  if (timer != nullptr) {
    timer_.start(environment_.durations[*timer]);
  }
}

}  // namespace isdnx::mtp
