#pragma once

#include <deque>
#include <span>

#include "stack/mtp/service.hpp"
#include "stack/mtp/traffic.hpp"

namespace isdnx::mtp {

// Q.704 at a signalling end point with one link set and one route.
class LinkSet : public Service, Link::Owner {
 public:
  static constexpr std::size_t most_links = 16;

  // One to sixteen data links, in the order of their codes.
  LinkSet(Environment& environment, const Logger& logger, const Points& points,
          std::span<Physical* const> physicals);

  // For what comes from its line.
  Link& link(std::size_t code) { return links_.at(code); }

  void attach(User* user) override { user_ = user; }
  bool available() const override { return route_ == RouteState::available; }
  bool transfer(Octet sls, Octets message) override;

  Status status() const;

 private:
  bool is_emergency() const override;
  void on_available(Link& link) override;
  void on_failed(Link& link, Retrieval retrieval) override;
  bool on_message(Link& link, const Message& message) override;

  bool deliver(const Message& message);
  bool manage(Link& link, PointCode origin, const Management& message);
  bool manage_route(const Management& message);
  void handle_restart_allowed(Link& link);
  void allow_restart(Link& link);
  void end_restart();
  void test_route();
  void update_route();
  bool tell(PeerStatus status);

  Environment& environment_;
  Logger logger_;
  Points points_;
  User* user_ = nullptr;
  SetCounters counters_;
  std::deque<Link> links_;
  Traffic traffic_;

  RouteState route_ = RouteState::no_link;
  bool adjacent_restarted_ = false;
  bool prohibited_ = false;
  Timer t10_;
  Timer t19_;
  Timer t21_;
};

}  // namespace isdnx::mtp
