#include "stack/isup/circuit_group.hpp"

#include "stack/isup/timers.hpp"

namespace isdnx::isup {

CircuitGroup::CircuitGroup(Environment& environment, std::string_view name, mtp::Service& service,
                           TrunkListener& listener, const Options& options,
                           std::span<const CicRange> runs)
    : service_{service}, port_{environment, name, service, options}, t4_{environment.clock, [this] {
                                                                           test_user_part();
                                                                         }} {
  for (const CicRange range : runs) {
    by_cic_.resize(range.last + 1U);
    for (Circuit& circuit : runs_.emplace_back(port_, listener, range).circuits()) {
      by_cic_[circuit.cic()] = &circuit;
    }
  }
  service_.attach(this);
  if (service_.available()) {
    CircuitGroup::on_resume();
  }
}

CircuitGroup::~CircuitGroup() { service_.attach(nullptr); }

Circuit* CircuitGroup::find(unsigned cic) const {
  return cic < by_cic_.size() ? by_cic_[cic] : nullptr;
}

// Q.764 2.9.1.3, method 2: of the circuits that we control the one longest idle, and failing that
// the one of the peer's that it would choose last.
Circuit* CircuitGroup::choose() const {
  Circuit* ours = nullptr;
  Circuit* theirs = nullptr;
  for (Circuit* circuit : std::span{by_cic_}.subspan(runs_.front().range().first)) {
    if (circuit == nullptr || !circuit->available() ||
        (clearing_ && clearing_->contains(circuit->cic()))) {
      continue;
    }
    if (circuit->controlled()) {
      ours = ours == nullptr || circuit->idle_since() < ours->idle_since() ? circuit : ours;
    } else if (theirs == nullptr || circuit->idle_since() >= theirs->idle_since()) {
      theirs = circuit;
    }
  }
  return ours != nullptr ? ours : theirs;
}

Circuit* CircuitGroup::seize(CallListener& listener, const Message& iam) {
  Circuit* circuit = port_.reachable ? choose() : nullptr;
  if (circuit == nullptr) {
    port_.counters.count(Count::no_circuit);
  } else {
    circuit->seize(listener, iam);
  }
  return circuit;
}

void CircuitGroup::set_blocked(CicRange range, bool blocked) {
  for_each_part(range, [&](CircuitRun& run, CicRange part) { run.set_blocked(part, blocked); });
}

void CircuitGroup::reset(CicRange range) {
  for_each_part(range, [](CircuitRun& run, CicRange part) { run.reset(part); });
}

void CircuitGroup::set_failed(CicRange range, bool failed) {
  for_each_part(range, [&](CircuitRun& run, CicRange) { run.set_failed(failed); });
}

void CircuitGroup::release_all(CauseValue cause) {
  port_.reachable = false;
  for (Circuit* circuit : by_cic_) {
    if (circuit != nullptr) {
      circuit->end_call(cause);
    }
  }
}

std::vector<CircuitStatus> CircuitGroup::status() const {
  std::vector<CircuitStatus> result;
  for (const CircuitRun& run : runs_) {
    for (const Circuit& circuit : run.circuits()) {
      const bool stuck = circuit.state() == CircuitState::group_resetting && run.reset_unanswered();
      result.push_back({circuit.cic(), circuit.state(), circuit.outgoing(), circuit.local_blocks(),
                        circuit.remote_blocks(),
                        stuck ? "the peer does not acknowledge the reset" : circuit.trouble()});
    }
  }
  return result;
}

void CircuitGroup::on_transfer(Octets octets) {
  port_.counters.count(Count::received);
  if (t4_.running()) {
    on_resume();
  }
  const Parsed parsed = parse(octets);
  const Message& message = parsed.message;
  Circuit* circuit = find(parsed.cic);
  // The layout of an unknown message is a guess, so it cannot be wrong.
  if (!parsed.fault.empty() &&
      (octets.size() < header_size || format_of(message.type).recognised)) {
    port_.report(Count::malformed, parsed.cic, name_of(message.type), parsed.fault);
  } else if (message.type == MessageType::upt) {
    port_.send(parsed.cic, Message{MessageType::upa});
  } else if (message.type == MessageType::upa) {
    port_.logger.debug("UPA received");
  } else if (format_of(message.type).variable[0] == Code::range_and_status) {
    receive_group_message(parsed.cic, message);
  } else if (circuit != nullptr) {
    circuit->handle_message(message);
  } else {
    refuse_unequipped(parsed.cic, message.type);
  }
}

// 2.12. UCIC is for national use, and must not answer an answer.
void CircuitGroup::refuse_unequipped(Cic cic, MessageType type) {
  port_.report(Count::unequipped, cic, "the trunk has no such circuit", name_of(type));
  if (port_.options.relation.network >= mtp::Network::national && type != MessageType::ucic &&
      type != MessageType::cfn) {
    port_.send(cic, Message{MessageType::ucic});
  }
}

// 2.14: calls go on, though none can start.
void CircuitGroup::on_pause() {
  port_.reachable = false;
  t4_.stop();
}

void CircuitGroup::on_resume() {
  port_.reachable = true;
  t4_.stop();
  for (CircuitRun& run : runs_) {
    run.handle_reachable();
  }
}

// 2.11 and 2.13.
void CircuitGroup::on_status(mtp::PeerStatus status) {
  if (status == mtp::PeerStatus::congested) {
    port_.counters.count(Count::congestions);
  } else if (port_.reachable) {
    port_.logger.warning("the peer's ISUP is unavailable");
    port_.reachable = false;
    test_user_part();
  }
}

void CircuitGroup::test_user_part() {
  t4_.start(port_.environment.durations[t4]);
  port_.send(runs_.front().range().first, Message{MessageType::upt});
}

}  // namespace isdnx::isup
