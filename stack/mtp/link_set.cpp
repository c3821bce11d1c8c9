#include "stack/mtp/link_set.hpp"

#include <algorithm>
#include <utility>

#include "stack/mtp/timers.hpp"

namespace isdnx::mtp {
namespace {

// Q.704 15.17.5.
constexpr Octet unequipped_user = 0x10;

}  // namespace

LinkSet::LinkSet(Environment& environment, const Logger& logger, const Points& points,
                 std::span<Physical* const> physicals)
    : environment_{environment},
      logger_{logger},
      points_{points},
      traffic_{environment, links_, physicals.size(), counters_},
      t10_{environment.clock, [this] { test_route(); }},
      t19_{environment.clock, [] {}},
      t21_{environment.clock, [this] { end_restart(); }} {
  Link::Owner& owner = *this;
  for (Physical* physical : physicals) {
    links_.emplace_back(environment, logger, points, links_.size(), *physical, owner);
  }
}

bool LinkSet::transfer(Octet sls, Octets message) {
  const Relation& relation = points_.relation;
  sls &= 0x0F;
  const bool taken = available() && message.size() <= longest_user_message &&
                     traffic_.send(sls, encode(Message{relation.network, UserPart::isup,
                                                       relation.peer, relation.own, sls, message}));
  if (!taken) {
    counters_.count(Counter::messages_dropped);
  }
  return taken;
}

Status LinkSet::status() const {
  Status status{route_, {}, counters_};
  for (const Link& link : links_) {
    status.links.push_back(link.status());
  }
  return status;
}

bool LinkSet::is_emergency() const {
  return std::none_of(links_.begin(), links_.end(),
                      [](const Link& link) { return link.available(); });
}

// 9.2 and 9.3: the first link starts the restart of both ends.
void LinkSet::on_available(Link& link) {
  if (route_ != RouteState::no_link) {
    // The adjacent point may have restarted while our other links still seem sound. Then its TRA
    // comes next, and must be answered.
    t19_.stop();
    traffic_.change_back(link);
    return;
  }
  traffic_.begin(link);
  allow_restart(link);
  if (!adjacent_restarted_) {
    t21_.start(environment_.durations[mtp3_t21]);
  }
  update_route();
}

void LinkSet::on_failed(Link& link, Retrieval retrieval) {
  if (!is_emergency()) {
    if (traffic_.uses(link)) {
      traffic_.change_over(link, std::move(retrieval));
    }
    return;
  }
  const bool was_accessible = route_ != RouteState::no_link;
  if (was_accessible) {
    traffic_.abandon(retrieval);
    for (Link& other : links_) {
      other.declare_emergency();
    }
  }
  // What the adjacent point has said on a link that is still being tested stands.
  if (was_accessible || std::none_of(links_.begin(), links_.end(), [](const Link& other) {
        return other.state() == LinkState::in_service;
      })) {
    adjacent_restarted_ = prohibited_ = false;
    t21_.stop();
    update_route();
  }
}

// 2.4.
bool LinkSet::on_message(Link& link, const Message& message) {
  if (message.user == UserPart::isup) {
    return deliver(message);
  }
  if (message.user == UserPart::management) {
    const auto management = decode_management(message);
    return management && manage(link, message.origin, *management);
  }
  if (message.user != UserPart::special_testing) {
    const auto value = static_cast<Octet>(unequipped_user | static_cast<Octet>(message.user));
    link.send({Heading::upu, 0, value, points_.relation.own}, message.origin);
  }
  return false;
}

bool LinkSet::deliver(const Message& message) {
  if (message.origin != points_.relation.peer) {
    return false;
  }
  // Older equipment sends no TRA, and its traffic says as much.
  if (route_ == RouteState::restarting) {
    end_restart();
  }
  if (user_ == nullptr || route_ == RouteState::no_link) {
    return false;
  }
  user_->on_transfer(message.data);
  return true;
}

bool LinkSet::manage(Link& link, PointCode origin, const Management& message) {
  const bool concerns_peer = message.concerned == points_.relation.peer;
  // These two come from wherever the trouble is.
  if (message.heading == Heading::tfc) {
    return concerns_peer && tell(PeerStatus::congested);
  }
  if (message.heading == Heading::upu) {
    return concerns_peer && static_cast<UserPart>(message.value & 0x0F) == UserPart::isup &&
           tell(status_of_cause(message.value >> 4));
  }
  if (origin != points_.adjacent) {
    return false;
  }
  switch (message.heading) {
    case Heading::tra: handle_restart_allowed(link); return true;
    case Heading::tfp:
    case Heading::tfr:
    case Heading::tfa: return manage_route(message);
    // 10: no link is ever inhibited here, and every answer says so.
    case Heading::lin: link.send({Heading::lid, message.link}); return true;
    case Heading::lun: link.send({Heading::lua, message.link}); return true;
    case Heading::llt: link.send({Heading::lfu, message.link}); return true;
    case Heading::lrt:
    case Heading::lfu: link.send({Heading::lun, message.link}); return true;
    case Heading::coo:
    case Heading::coa:
    case Heading::eco:
    case Heading::eca:
    case Heading::cbd:
    case Heading::cba:
      if (message.link < links_.size()) {
        traffic_.handle(link, message);
      }
      return message.link < links_.size();
    default: return false;
  }
}

// 13.2 to 13.4. A transfer point also speaks of destinations that are not this trunk's.
bool LinkSet::manage_route(const Management& message) {
  if (message.concerned == points_.relation.peer && message.concerned != points_.adjacent) {
    prohibited_ = message.heading == Heading::tfp;
    update_route();
  }
  return true;
}

// 9.5: an unexpected TRA is answered, but not so often that the two ends never stop.
void LinkSet::handle_restart_allowed(Link& link) {
  if (adjacent_restarted_ && route_ != RouteState::no_link && !t19_.running()) {
    allow_restart(link);
  }
  end_restart();
}

// The label names the link that carries it, since libss7 accepts nothing else.
void LinkSet::allow_restart(Link& link) {
  link.send({Heading::tra, link.code()});
  t19_.start(environment_.durations[mtp3_t19]);
}

void LinkSet::end_restart() {
  adjacent_restarted_ = true;
  t21_.stop();
  update_route();
}

// 13.5.
void LinkSet::test_route() {
  const auto link = std::find_if(links_.begin(), links_.end(),
                                 [](const Link& candidate) { return candidate.available(); });
  link->send({Heading::rst, 0, 0, points_.relation.peer});
  t10_.start(environment_.durations[mtp3_t10]);
}

void LinkSet::update_route() {
  RouteState next = prohibited_ ? RouteState::prohibited : RouteState::available;
  if (is_emergency()) {
    next = RouteState::no_link;
  } else if (!adjacent_restarted_) {
    next = RouteState::restarting;
  }
  const RouteState before = std::exchange(route_, next);
  if (next == before) {
    return;
  }
  logger_.info("route to point code {}: {}", points_.relation.peer, name_of(next));
  t10_.stop();
  if (next == RouteState::prohibited) {
    t10_.start(environment_.durations[mtp3_t10]);
  }
  if (before == RouteState::available) {
    counters_.count(Counter::pauses);
  }
  if (user_ != nullptr && before == RouteState::available) {
    user_->on_pause();
  } else if (user_ != nullptr && next == RouteState::available) {
    user_->on_resume();
  }
}

bool LinkSet::tell(PeerStatus status) {
  if (user_ != nullptr) {
    user_->on_status(status);
  }
  return true;
}

}  // namespace isdnx::mtp
