#include "stack/mtp/traffic.hpp"

#include <algorithm>
#include <bitset>
#include <iterator>
#include <utility>

#include "stack/mtp/timers.hpp"

namespace isdnx::mtp {
namespace {

constexpr std::size_t most_held = 1024;

// Nothing for the messages of level 3 itself, which die with their link.
std::optional<Octet> sls_of_user_message(Octets octets) {
  const auto message = decode_message(octets);
  return message && message->user == UserPart::isup ? std::optional{message->sls} : std::nullopt;
}

}  // namespace

Traffic::Diversion::Diversion(Traffic& traffic, Octet code)
    : changeover{traffic.environment_.clock,
                 [&traffic, code] { traffic.complete_changeover(code, std::nullopt); }},
      changeback{traffic.environment_.clock,
                 [&traffic, code] { traffic.repeat_changeback(code); }} {}

Traffic::Traffic(Environment& environment, std::deque<Link>& links, std::size_t link_count,
                 SetCounters& counters)
    : environment_{environment}, links_{links}, counters_{counters} {
  for (std::size_t sls = 0; sls < flows_.size(); ++sls) {
    flows_[sls].home = sls % link_count;
  }
  while (diversions_.size() < link_count) {
    diversions_.emplace_back(*this, diversions_.size());
  }
}

bool Traffic::send(Octet sls, const MessageOctets& message) {
  Flow& flow = flows_.at(sls);
  if (flow.hold == Hold::none) {
    return links_[flow.carrier].send(message);
  }
  if (flow.held.size() >= most_held) {
    return false;
  }
  flow.held.push_back(message);
  return true;
}

void Traffic::begin(const Link& link) {
  for (Flow& flow : flows_) {
    release(flow, link.code());
  }
}

void Traffic::abandon(const Retrieval& last) {
  count_lost(last.messages);
  for (Diversion& diversion : diversions_) {
    if (const auto retrieval = std::exchange(diversion.retrieval, std::nullopt)) {
      count_lost(retrieval->messages);
    }
    diversion.changeover.stop();
    diversion.changeback.stop();
  }
  for (Flow& flow : flows_) {
    count_lost(std::exchange(flow.held, {}));
  }
}

bool Traffic::uses(const Link& link) const {
  return std::any_of(flows_.begin(), flows_.end(), [code = link.code()](const Flow& flow) {
    return (flow.carrier == code && flow.hold != Hold::changeover) ||
           (flow.home == code && flow.hold == Hold::changeback);
  });
}

// 5.3, and 5.6.2 for a processor outage, in which the far end cannot be asked.
void Traffic::change_over(const Link& link, Retrieval retrieval) {
  const Octet code = link.code();
  const bool can_ask = link.state() != LinkState::processor_outage;
  if (can_ask) {
    links_[least_loaded()].send({Heading::coo, code, retrieval.last_accepted});
  }
  hold_for_changeover(code, std::move(retrieval));
  diversions_[code].changeover.start(environment_.durations[can_ask ? mtp3_t2 : mtp3_t1]);
}

void Traffic::hold_for_changeover(Octet code, Retrieval retrieval) {
  counters_.count(Counter::changeovers);
  diversions_[code].retrieval = std::move(retrieval);
  diversions_[code].changeback.stop();
  for (Flow& flow : flows_) {
    if (flow.carrier == code) {
      flow.hold = Hold::changeover;
    } else if (flow.home == code && flow.hold == Hold::changeback) {
      release(flow, flow.carrier);
    }
  }
}

void Traffic::handle(Link& arrival, const Management& message) {
  switch (message.heading) {
    case Heading::coa: complete_changeover(message.link, message.value); break;
    case Heading::eca: complete_changeover(message.link, std::nullopt); break;
    case Heading::cbd: arrival.send({Heading::cba, message.link, message.value}); break;
    case Heading::cba: complete_changeback(message.link, message.value); break;
    default: answer_order(arrival, message);
  }
}

// 5.4.1, 5.6.1 and 5.7.
void Traffic::answer_order(Link& arrival, const Management& order) {
  Link& link = links_[order.link];
  if (link.available() && &link != &arrival && arrival.available()) {
    hold_for_changeover(order.link, link.restart(Fault::changeover_ordered));
  }
  if (const auto& retrieval = diversions_[order.link].retrieval) {
    arrival.send({Heading::coa, order.link, retrieval->last_accepted});
  } else {
    arrival.send({Heading::eca, order.link});
  }
  complete_changeover(order.link,
                      order.heading == Heading::coo ? std::optional{order.value} : std::nullopt);
}

// 5.4.3 and 5.5. Without a usable FSN, what may have arrived is not sent again (5.7.3).
void Traffic::complete_changeover(Octet code, std::optional<Octet> last_accepted) {
  std::optional<Retrieval> retrieval = std::exchange(diversions_[code].retrieval, std::nullopt);
  if (!retrieval) {
    return;
  }
  diversions_[code].changeover.stop();
  PooledList<MessageOctets>& messages = retrieval->messages;
  const std::size_t arrived =
      sequence_number(last_accepted.value_or(0) - retrieval->last_acknowledged);
  const bool is_known = last_accepted && arrived <= retrieval->sent;
  PooledList<MessageOctets> skipped;
  skipped.splice(skipped.end(), messages, messages.begin(),
                 std::next(messages.begin(), is_known ? arrived : retrieval->sent));
  if (!is_known) {
    count_lost(skipped);
  }
  for (; !messages.empty(); messages.pop_back()) {
    if (const auto sls = sls_of_user_message(messages.back())) {
      flows_[*sls].held.push_front(messages.back());
    }
  }
  for (Flow& flow : flows_) {
    if (flow.carrier == code) {
      release(flow, links_[flow.home].available() ? flow.home : least_loaded());
    }
  }
}

// 6.2 and 6.3.
void Traffic::change_back(const Link& link) {
  const Octet code = link.code();
  complete_changeover(code, std::nullopt);
  for (Flow& flow : flows_) {
    if (flow.home == code && flow.carrier != code && flow.hold == Hold::none) {
      flow.hold = Hold::changeback;
    }
  }
  counters_.count(Counter::changebacks);
  diversions_[code].declared_twice = false;
  declare_changeback(code, mtp3_t4);
}

// Each declaration follows the traffic on an alternative link, whose code it carries.
void Traffic::declare_changeback(Octet code, const TimerSpec& timer) {
  std::bitset<16> declared;
  for (const Flow& flow : flows_) {
    if (flow.home == code && flow.hold == Hold::changeback && !declared[flow.carrier]) {
      declared.set(flow.carrier);
      links_[flow.carrier].send({Heading::cbd, code, flow.carrier});
      diversions_[code].changeback.start(environment_.durations[timer]);
    }
  }
}

// 6.5.3.
void Traffic::repeat_changeback(Octet code) {
  if (std::exchange(diversions_[code].declared_twice, true)) {
    complete_changeback(code, std::nullopt);
  } else {
    declare_changeback(code, mtp3_t5);
  }
}

void Traffic::complete_changeback(Octet code, std::optional<Octet> alternative) {
  for (Flow& flow : flows_) {
    if (flow.home == code && flow.hold == Hold::changeback &&
        flow.carrier == alternative.value_or(flow.carrier)) {
      release(flow, code);
    }
  }
}

void Traffic::release(Flow& flow, Octet carrier) {
  flow.carrier = carrier;
  flow.hold = Hold::none;
  for (; !flow.held.empty(); flow.held.pop_front()) {
    if (!links_[carrier].send(flow.held.front())) {
      counters_.count(Counter::messages_dropped);
    }
  }
}

Octet Traffic::least_loaded() const {
  const auto load = [&](const Link& link) {
    return std::pair{!link.available(),
                     std::count_if(flows_.begin(), flows_.end(),
                                   [&](const Flow& flow) { return flow.carrier == link.code(); })};
  };
  return std::min_element(
             links_.begin(), links_.end(),
             [&](const Link& left, const Link& right) { return load(left) < load(right); })
      ->code();
}

void Traffic::count_lost(const PooledList<MessageOctets>& messages) {
  for (const MessageOctets& message : messages) {
    if (sls_of_user_message(message)) {
      counters_.count(Counter::messages_dropped);
    }
  }
}

}  // namespace isdnx::mtp
