#include "stack/mtp/link.hpp"

#include <algorithm>
#include <utility>

#include "stack/mtp/timers.hpp"

namespace isdnx::mtp {

Link::Link(Environment& environment, const Logger& logger, const Points& points, Octet code,
           Physical& physical, Owner& owner)
    : environment_{environment},
      logger_{logger.with("link", code)},
      points_{points},
      code_{code},
      owner_{owner},
      level2_{environment, logger_, physical, counters_, *this},
      t17_{environment.clock, [this] { level2_.start(owner_.is_emergency()); }},
      test_t1_{environment.clock, [this] { repeat_test(); }},
      test_t2_{environment.clock, [this] { send_test(); }} {}

void Link::handle_line(bool up) {
  if (up == std::exchange(line_up_, up)) {
    return;
  }
  if (up) {
    level2_.start(owner_.is_emergency());
  } else {
    level2_.handle_line_down();
    owner_.on_failed(*this, restart(Fault::line_down));
  }
}

void Link::send(const Management& management, std::optional<PointCode> destination) {
  const Relation& relation = points_.relation;
  send(
      encode(Message{relation.network, UserPart::management, destination.value_or(points_.adjacent),
                     relation.own, management.link, encode(management)}));
}

Retrieval Link::restart(Fault fault) {
  Retrieval retrieval = level2_.stop();
  leave_service(fault);
  return retrieval;
}

void Link::on_in_service() { send_test(); }

void Link::on_failure(Fault fault, Retrieval retrieval) {
  leave_service(fault);
  owner_.on_failed(*this, std::move(retrieval));
}

void Link::leave_service(Fault fault) {
  counters_.count(LinkCounter::failures);
  if (std::exchange(available_, false)) {
    logger_.info("link unavailable: {}", name_of(fault));
  }
  if (!std::exchange(mismatch_, std::nullopt)) {
    report(fault);
  }
  test_repeated_ = false;
  test_t1_.stop();
  test_t2_.stop();
  t17_.stop();
  if (line_up_ && state() == LinkState::out_of_service) {
    t17_.start(environment_.durations[mtp3_t17]);
  }
}

void Link::on_message(Octets octets) {
  const auto message = decode_message(octets);
  if (!message || !distribute(*message)) {
    counters_.count(LinkCounter::messages_discarded);
  }
}

// Q.704 2.4: this point transfers nothing.
bool Link::distribute(const Message& message) {
  if (message.network != points_.relation.network) {
    note_mismatch(Fault::wrong_network);
    return false;
  }
  const bool is_test = message.user == UserPart::testing;
  if (message.destination != points_.relation.own ||
      (is_test && message.origin != points_.adjacent)) {
    note_mismatch(Fault::wrong_point_code);
    return false;
  }
  return is_test ? handle_test(message) : owner_.on_message(*this, message);
}

bool Link::handle_test(const Message& message) {
  const auto test = decode_link_test(message);
  if (!test) {
    return false;
  }
  if (message.sls != code_) {
    note_mismatch(Fault::wrong_link_code);
    return false;
  }
  if (!test->is_acknowledgement) {
    send(encode(Message{message.network, message.user, message.origin, message.destination, code_,
                        encode(LinkTest{true, test->pattern})}));
    return true;
  }
  if (!test_t1_.running() ||
      !std::equal(pattern_.begin(), pattern_.end(), test->pattern.begin(), test->pattern.end())) {
    return false;
  }
  ++pattern_.back();
  test_repeated_ = false;
  mismatch_.reset();
  test_t1_.stop();
  test_t2_.start(environment_.durations[test_t2]);
  if (!std::exchange(available_, true)) {
    logger_.info("link available");
    owner_.on_available(*this);
  }
  return true;
}

void Link::send_test() {
  send(encode(Message{points_.relation.network, UserPart::testing, points_.adjacent,
                      points_.relation.own, code_, encode(LinkTest{false, pattern_})}));
  test_t1_.start(environment_.durations[test_t1]);
}

void Link::repeat_test() {
  if (std::exchange(test_repeated_, true)) {
    owner_.on_failed(*this, restart(Fault::test_failed));
  } else {
    send_test();
  }
}

void Link::note_mismatch(Fault fault) {
  if (!available_ && !mismatch_) {
    mismatch_ = fault;
    report(fault);
  }
}

void Link::report(Fault fault) {
  last_failure_ = {fault, environment_.clock.wall_time(),
                   ++faults_.at(static_cast<std::size_t>(fault))};
  logger_.log(last_failure_->count == 1 ? Level::warning : Level::debug, "{}: {}", name_of(fault),
              likely_cause(fault));
}

}  // namespace isdnx::mtp
