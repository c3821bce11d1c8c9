#pragma once

#include <list>

#include "tests/services/support/test_exchange.hpp"
#include "tests/simulation/random_user.hpp"

namespace isdnx::simulation {

// Two exchanges joined by a trunk, with every service on, random users, and bad lines.
// What is wrong at any point is a test failure.
class World {
 public:
  explicit World(std::uint64_t seed);

  // Until this many calls have left a record.
  void storm(std::size_t calls);
  // The lines mend, and everybody who is still talking hangs up.
  void settle();
  void check_that_nothing_is_left();

  std::size_t answered() const { return answered_; }

 private:
  struct Site {
    Site(test::VirtualTime& time, const std::string& configuration)
        : exchange{time, configuration} {}

    test::TestExchange exchange;
    std::vector<bool> recorded;  // by call id
  };
  struct Seat {
    Site& site;
    std::string span;
    std::unique_ptr<RandomUser> user;
  };

  void populate(Site& site, std::string_view area);
  void join(const std::string& span);
  void cut_a_line();
  void set_line(std::size_t line, hal::LineState state);
  void set_lines(hal::LineState state);
  void take_records();
  void hang_up_everywhere();
  void check_teis();

  test::VirtualTime time_;
  Weather weather_;
  std::list<Site> sites_;
  std::vector<std::vector<test::FakeSpan*>> lines_;  // a trunk's line has two ends
  std::size_t timers_at_rest_ = 0;
  std::list<Wire> trunk_wires_;
  std::vector<Seat> seats_;
  std::size_t records_ = 0;
  std::size_t answered_ = 0;
};

}  // namespace isdnx::simulation
