#include "stack/m3ua/asp.hpp"

#include "stack/m3ua/timers.hpp"

namespace isdnx::m3ua {

Asp::Asp(Environment& environment, const Logger& logger, const Options& options,
         Association& association)
    : environment_{environment},
      logger_{logger},
      options_{options},
      association_{association},
      retry_{environment.clock, [this] { dispatch(Event::retry, {}); }},
      beat_{environment.clock, [this] { beat(); }},
      room_{environment.clock, [this] { send_queued(); }} {
  retry_.start(Duration::zero());
}

// What has no row is ignored.
void Asp::dispatch(Trigger<Kind, Event> trigger, const Message& message) {
  using Rule = Row<State, Trigger<Kind, Event>, void (Asp::*)(const Message&)>;
  constexpr StateSet<State> up{State::inactive, State::standby, State::active};
  constexpr StateSet<State> connected = up | State::down;
  // clang-format off
  static constexpr Rule table[]{
      // 4.4 and 4.5: traffic, and the state of destinations.
      {State::active,   Kind::data,         &Asp::receive_data},
      {connected,       Kind::data,         &Asp::discard_data},
      {State::active,   Kind::duna,         &Asp::receive_management},
      {State::active,   Kind::dava,         &Asp::receive_management},
      {State::active,   Kind::drst,         &Asp::receive_management},
      {State::active,   Kind::scon,         &Asp::receive_management},
      {State::active,   Kind::dupu,         &Asp::receive_management},
      // 4.3.4.1 to 4.3.4.4: the way up, and the way back after the gateway has put this ASP down.
      {State::closed,   Event::retry,       &Asp::connect},
      {State::down,     Event::retry,       &Asp::repeat_request},
      {State::down,     Kind::up_ack,       &Asp::request_active},
      {State::inactive, Event::retry,       &Asp::repeat_request},
      {State::inactive, Kind::active_ack,   &Asp::enter_active},
      {State::active,   Kind::up_ack,       &Asp::accept_inactive},
      {State::active,   Kind::inactive_ack, &Asp::accept_inactive},
      {up,              Kind::down_ack,     &Asp::accept_down},
      // 4.3.4.5, 4.3.4.6 and 3.8.1.
      {up,              Kind::notify,       &Asp::follow_notice},
      {connected,       Kind::beat,         &Asp::answer_beat},
      {connected,       Kind::error,        &Asp::note_error},
      // Only a gateway takes these.
      {connected,       Kind::up,           &Asp::refuse_unexpected},
      {connected,       Kind::down,         &Asp::refuse_unexpected},
      {connected,       Kind::active,       &Asp::refuse_unexpected},
      {connected,       Kind::inactive,     &Asp::refuse_unexpected},
      {connected,       Kind::daud,         &Asp::refuse_unexpected},
  };
  // clang-format on
  if (const Rule* row = find_row(table, state_.get(), trigger)) {
    (this->*row->handler)(message);
  }
}

void Asp::handle_connected(unsigned streams) {
  streams_ = streams;
  silent_beats_ = 0;
  counters_.count(Counter::connections);
  beat_.start(environment_.durations[t_beat]);
  request_up({});
}

void Asp::handle_closed(std::string_view reason) {
  report(state_ == State::connecting ? "cannot connect" : "association lost", reason);
  beat_.stop();
  room_.stop();
  for (; !queue_.empty(); queue_.pop_front()) {
    counters_.count(Counter::messages_dropped);
  }
  enter(State::closed, &t_connect);
}

void Asp::handle_message(Octets octets) {
  silent_beats_ = 0;
  const auto result = decode(octets);
  if (const auto* message = std::get_if<Message>(&result)) {
    dispatch(message->kind, *message);
  } else if (octets.size() < 4 || (read_number(octets) & 0xFFFF) != 0) {
    refuse(std::get<ErrorCode>(result));  // but never an ERR, however broken
  }
}

void Asp::add(Route& route) {
  routes_.push_back(route);
  if (state_ == State::active) {
    route.handle_active();
  }
}

// 1.4.7: stream 0 is for management, and each SLS keeps to one of the others.
bool Asp::transfer(const mtp::Message& message) {
  const bool taken =
      send(Writer{Kind::data}.add(Tag::routing_context, options_.routing_context).add(message),
           streams_ > 1 ? 1 + message.sls % (streams_ - 1) : 0);
  if (taken) {
    counters_.count(Counter::messages_sent);
  }
  return taken;
}

void Asp::audit(mtp::PointCode destination) {
  send(Writer{Kind::daud}
           .add(Tag::routing_context, options_.routing_context)
           .add(Tag::affected_point_code, destination));
}

void Asp::connect(const Message& /*message*/) {
  enter(State::connecting, nullptr);
  silent_beats_ = 0;
  beat_.start(environment_.durations[t_beat]);
  association_.connect();
}

void Asp::request_up(const Message& /*message*/) {
  explained_ = false;
  send(Writer{Kind::up}.add(Tag::asp_identifier, options_.asp_identifier));
  enter(State::down, &t_ack);
}

void Asp::request_active(const Message& /*message*/) {
  explained_ = false;
  Writer request{Kind::active};
  if (options_.traffic_mode) {
    request.add(Tag::traffic_mode, static_cast<std::uint32_t>(*options_.traffic_mode));
  }
  send(request.add(Tag::routing_context, options_.routing_context));
  enter(State::inactive, &t_ack);
}

void Asp::repeat_request(const Message& message) {
  if (!explained_) {
    report(state_ == State::down ? "no answer to ASPUP" : "no answer to ASPAC",
           "the far end is not a signalling gateway, or does not know this ASP");
  }
  if (state_ == State::down) {
    request_up(message);
  } else {
    request_active(message);
  }
}

void Asp::enter_active(const Message& /*message*/) {
  enter(State::active, nullptr);
  warnings_ = 0;
  logger_.info("M3UA active");
  for (Route& route : routes_) {
    route.handle_active();
  }
}

void Asp::accept_down(const Message& /*message*/) {
  report("put down by the gateway", "its operator has blocked this ASP, or it is stopping");
  explained_ = true;
  enter(State::down, &t_ack);
}

void Asp::accept_inactive(const Message& /*message*/) {
  report("made inactive by the gateway", "its operator has blocked the application server");
  explained_ = true;
  enter(State::inactive, &t_ack);
}

void Asp::follow_notice(const Message& message) {
  if (!is_for_us(message, Tag::status)) {
    return;
  }
  const auto notice = static_cast<Notice>(message.number(Tag::status).value_or(0));
  if (notice == Notice::alternate_active) {
    report("another ASP has taken over", "a second host uses this routing context");
    enter(State::standby, nullptr);
  } else if (state_ == State::standby &&
             (notice == Notice::server_pending || notice == Notice::server_inactive)) {
    request_active(message);
  }
}

void Asp::note_error(const Message& message) {
  counters_.count(Counter::errors_received);
  explained_ = true;
  report("refused by the gateway",
         name_of(static_cast<ErrorCode>(message.number(Tag::error_code).value_or(0))));
}

void Asp::answer_beat(const Message& message) {
  Writer answer{Kind::beat_ack};
  if (const auto data = message.find(Tag::heartbeat_data)) {
    answer.add(Tag::heartbeat_data, *data);
  }
  send(answer);
}

void Asp::receive_data(const Message& message) {
  const auto data = is_for_us(message, Tag::protocol_data) ? message.protocol_data() : std::nullopt;
  for (Route& route : routes_) {
    if (data && route.handle_data(*data)) {
      counters_.count(Counter::messages_received);
      return;
    }
  }
  discard_data(message);
}

void Asp::discard_data(const Message& /*message*/) { counters_.count(Counter::messages_discarded); }

void Asp::receive_management(const Message& message) {
  if (is_for_us(message, Tag::affected_point_code)) {
    for (Route& route : routes_) {
      route.handle_management(message);
    }
  }
}

void Asp::refuse_unexpected(const Message& /*message*/) { refuse(ErrorCode::unexpected_message); }

// Answers with the error if the message lacks `mandatory` or names only other routing contexts.
bool Asp::is_for_us(const Message& message, Tag mandatory) {
  if (!message.number(mandatory)) {
    refuse(ErrorCode::missing_parameter);
    return false;
  }
  const auto first = message.number(Tag::routing_context);
  if (!first || !options_.routing_context) {
    return true;
  }
  for (Octets rest = message.find(Tag::routing_context).value_or(Octets{}); rest.size() >= 4;
       rest = rest.subspan(4)) {
    if (read_number(rest) == options_.routing_context) {
      return true;
    }
  }
  refuse(ErrorCode::invalid_routing_context, first);
  return false;
}

// 4.3.4.6. The same patience bounds an attempt to connect, which SCTP would pursue for minutes.
void Asp::beat() {
  if (++silent_beats_ > 2) {
    association_.abort();
    handle_closed("the gateway does not answer: check the network and its firewalls");
    return;
  }
  if (state_ != State::connecting) {
    send(Writer{Kind::beat});
  }
  beat_.start(environment_.durations[t_beat]);
}

void Asp::enter(State state, const TimerSpec* retry) {
  const bool was_active = state_ == State::active;
  state_.enter(state, logger_);
  retry_.stop();
  if (retry != nullptr) {
    retry_.start(environment_.durations[*retry]);
  }
  if (was_active) {
    for (Route& route : routes_) {
      route.handle_inactive();
    }
  }
}

void Asp::refuse(ErrorCode code, std::optional<std::uint32_t> routing_context) {
  counters_.count(Counter::errors_sent);
  send(Writer{Kind::error}
           .add(Tag::error_code, static_cast<std::uint32_t>(code))
           .add(Tag::routing_context, routing_context));
}

bool Asp::send(const Writer& message, unsigned stream) {
  if (queue_.size() == most_queued) {
    counters_.count(Counter::messages_dropped);
    return false;
  }
  queue_.push_back({stream, message.octets()});
  if (!room_.running()) {
    send_queued();
  }
  return true;
}

void Asp::send_queued() {
  for (; !queue_.empty(); queue_.pop_front()) {
    if (!association_.send(queue_.front().stream, queue_.front().octets)) {
      room_.start(5ms);
      return;
    }
  }
}

void Asp::report(std::string_view what, std::string_view why) {
  counters_.count(Counter::failures);
  Failure failure{Text<48>{what}, Text<160>{why}, environment_.clock.wall_time(), 1};
  if (last_failure_ && last_failure_->what == failure.what && last_failure_->why == failure.why) {
    failure.count = last_failure_->count + 1;
  }
  // A gateway that fails in several ways by turns must not fill the log either.
  constexpr unsigned most_warnings = 4;
  const bool is_news = failure.count == 1 || warnings_ == 0;
  logger_.log(is_news && warnings_++ < most_warnings ? Level::error : Level::debug, "M3UA: {}: {}",
              what, why);
  last_failure_ = failure;
}

}  // namespace isdnx::m3ua
