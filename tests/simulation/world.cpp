#include "tests/simulation/world.hpp"

#include <gmock/gmock.h>

#include <utility>

#include "services/interworking/dss1/access.hpp"
#include "services/interworking/isup/trunk.hpp"

namespace isdnx::simulation {
namespace {

using namespace std::chrono_literals;

// The number that the subscriber "shy", who has CLIR and COLR, calls and answers with. Others dial
// its second number, so this one has no reason to be in any message to anybody.
constexpr std::string_view secret = "5550777";

std::string configuration(std::string_view area, std::string_view far_area, int point_code) {
  constexpr std::string_view services =
      R"("clip", "colp", "sub", "cw", "hotline-delayed", "aoc-d", "uus3", "cfu", "cfb", "cfnr", "cd")";
  return fmt::format(R"(
[exchange]
area_code = "{0}"
[span]
pbx = {{ type = "e1" }}
gateway = {{ type = "t1" }}
bus = {{ type = "bri-ptmp" }}
police = {{ type = "bri" }}
shy = {{ type = "bri" }}
ss7a = {{ type = "e1" }}
ss7b = {{ type = "e1" }}

[subscriber.pbx]
spans = ["pbx"]
numbers = ["{0}5550100", "{0}55501xx"]
services = [{4}, "mcid"]
cug = {{ groups = [{{ index = 5, interlock = "0214:1" }}], outgoing_access = "permanent", incoming_access = true }}
[subscriber.gateway]
spans = ["gateway"]
numbers = ["{0}5550200"]
routes = ["6"]
overlap_receiving = true
services = [{4}, "no-screening"]
[subscriber.bus]
spans = ["bus"]
numbers = ["{0}5550300", "{0}5550301"]
profile = "telefonica"
services = [{4}, "voicemail"]
[subscriber.police]
spans = ["police"]
numbers = ["{0}5550400"]
services = [{4}, "clip-override", "colp-override", "mcid"]
[subscriber.shy]
spans = ["shy"]
numbers = ["{0}{5}", "{0}5550500"]
services = [{4}, "clir", "colr"]

[trunk.far]
spans = ["ss7a", "ss7b"]
point_code = {2}
peer_point_code = {3}
routes = ["{1}"]
[diversion]
retention = "{6}"
[[tariff]]
prefix = ""
[timers]
no_reply = 6
T500 = 5
)",
                     area, far_area, point_code, 3 - point_code, services, secret,
                     point_code == 1 ? "A" : "B");
}

std::vector<std::string> phone_book() {
  std::vector<std::string> numbers{"069", "6123", "700"};
  for (const char* area : {"91", "93"}) {
    for (const char* number : {"5550100", "5550142", "5550142", "5550200", "5550200", "5550300",
                               "5550301", "5550400", "5550500"}) {
      numbers.push_back(std::string{area} + number);
    }
  }
  return numbers;
}

void watch(const q931::Message& message, std::string_view forbidden) {
  if (!forbidden.empty() && as_text(message.octets()).find(forbidden) != std::string_view::npos) {
    ADD_FAILURE() << "a restricted number was shown: " << to_hex(message.octets());
  }
}

}  // namespace

World::World(std::uint64_t seed) : weather_{Dice{seed}} {
  if (std::getenv("ISDNX_TEST_LOG") == nullptr) {
    time_.log.threshold = Level::error;
  }
  sites_.emplace_back(time_, configuration("91", "93", 1));
  sites_.emplace_back(time_, configuration("93", "91", 2));
  join("ss7a");
  join("ss7b");

  // A failed trunk never rests: it repeats its blocking messages (Q.764 2.9.4).
  weather_.stormy = false;
  set_lines(hal::LineState::up);
  time_.elapse(1min);
  set_lines(hal::LineState::down);
  time_.elapse(1h);
  timers_at_rest_ = time_.clock.running();
  weather_.stormy = true;

  populate(sites_.front(), "91");
  populate(sites_.back(), "93");
  set_lines(hal::LineState::up);
}

void World::populate(Site& site, std::string_view area) {
  struct Post {
    const char* span;
    std::string_view number;
    std::size_t most_calls;
    int users;
  };
  for (const Post& post :
       {Post{"pbx", "5550142", 24, 1}, Post{"gateway", "5550200", 16, 1},
        Post{"bus", "5550301", 2, 3}, Post{"police", "5550400", 2, 1}, Post{"shy", secret, 2, 1}}) {
    test::FakeSpan& span = site.exchange.span(post.span);
    lines_.push_back({&span});
    // The police override restriction, and a subscriber may be told its own number.
    std::string forbidden{span.name() == "police" ? "" : secret};
    if (span.name() == "shy") {
      forbidden.insert(0, area == "91" ? "93" : "91");
    }
    const RandomUser::Habits habits{
        phone_book(), fmt::format("{}{}", area, post.number), post.most_calls,
        [forbidden](const q931::Message& message) { watch(message, forbidden); }};
    for (int user = 0; user < post.users; ++user) {
      seats_.push_back({site, post.span,
                        std::make_unique<RandomUser>(time_.environment, weather_, span, habits)});
    }
  }
}

void World::join(const std::string& span) {
  test::FakeSpan* const one = &sites_.front().exchange.span(span);
  test::FakeSpan* const other = &sites_.back().exchange.span(span);
  lines_.push_back({one, other});
  for (const auto& ends : {std::pair{one, other}, std::pair{other, one}}) {
    Wire& wire = trunk_wires_.emplace_back(time_.clock, weather_, Wire::Damage::detected,
                                           [to = ends.second](Octets unit) { to->inject(unit); });
    ends.first->receivers.emplace_back([&wire](Octets unit) { wire.carry(unit); });
  }
}

void World::set_line(std::size_t line, hal::LineState state) {
  for (test::FakeSpan* const end : lines_[line]) {
    end->set_state(state);
  }
}

void World::set_lines(hal::LineState state) {
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    set_line(line, state);
  }
}

void World::cut_a_line() {
  const std::size_t line = weather_.dice.below(lines_.size());
  set_line(line, hal::LineState::alarm);
  time_.elapse(weather_.dice.up_to(20s));
  set_line(line, hal::LineState::up);
}

void World::take_records() {
  for (Site& site : sites_) {
    for (const store::CallRecord& record : std::exchange(site.exchange.store().records, {})) {
      site.recorded.resize(std::max(site.recorded.size(), record.call + 1));
      EXPECT_FALSE(site.recorded[record.call]) << "call " << record.call << " has two records";
      site.recorded[record.call] = true;
      ++records_;
      answered_ += record.answered ? 1 : 0;
    }
    site.exchange.store().mcid.clear();
  }
  time_.log.lines.clear();
  time_.log.warnings.clear();
}

void World::storm(std::size_t calls) {
  while (records_ < calls && !testing::Test::HasFailure()) {
    time_.elapse(weather_.dice.up_to(60s));
    cut_a_line();
    for (Site& site : sites_) {
      site.exchange.store().failing = weather_.dice.one_in(20);
    }
    take_records();
  }
}

// An active call has no timer, and its user may have forgotten it. Every other call must end
// itself.
void World::hang_up_everywhere() {
  for (const Seat& seat : seats_) {
    seat.site.exchange.core().accesses().at(seat.span)->layer3().for_each_call(
        [&](const q931::Call& call) {
          if (call.state() == q931::State::active && call.tei() == seat.user->link().tei()) {
            seat.user->hang_up(call.reference());
          }
        });
  }
}

void World::settle() {
  weather_.stormy = false;
  time_.elapse(1min);
  hang_up_everywhere();
  time_.elapse(20min);
  take_records();
}

// A TEI whose assignment was lost lives on until it is checked, which any terminal can ask for.
void World::check_teis() {
  for (Site& site : sites_) {
    const lapd::Entity& bus = site.exchange.core().accesses().at("bus")->layer2();
    std::vector<lapd::Tei> held;
    for (const Seat& seat : seats_) {
      if (&seat.site == &site && seat.span == "bus") {
        for (const lapd::LinkStatus& link : bus.status().links) {
          seat.user->link().verify(link.tei);
        }
        time_.elapse(1min);
        held.push_back(seat.user->link().tei().value_or(lapd::group_tei));
      }
    }
    std::vector<lapd::Tei> assigned;
    for (const lapd::LinkStatus& link : bus.status().links) {
      assigned.push_back(link.tei);
    }
    EXPECT_THAT(assigned, testing::UnorderedElementsAreArray(held));
  }
}

void World::check_that_nothing_is_left() {
  for (Site& site : sites_) {
    EXPECT_EQ(site.exchange.leftovers(), "");
    for (const auto& [name, access] : site.exchange.core().accesses()) {
      EXPECT_EQ(access->layer3().references_in_use(), 0) << name;
    }
    for (const auto& circuit :
         site.exchange.core().trunks().find("far")->trunk->circuits().status()) {
      EXPECT_FALSE(circuit.local.any() || circuit.remote.any()) << circuit.cic << " is blocked";
    }
    const call::Switchboard& switchboard = site.exchange.core().switchboard();
    EXPECT_EQ(std::count(site.recorded.begin(), site.recorded.end(), true),
              switchboard.calls_begun() - switchboard.count(call::Switchboard::Counter::requests));
  }
  check_teis();

  set_lines(hal::LineState::down);
  for (const Seat& seat : seats_) {
    seat.site.exchange.span(seat.span).receivers.clear();
  }
  seats_.clear();
  time_.elapse(1h);
  EXPECT_EQ(time_.clock.running(), timers_at_rest_);
}

}  // namespace isdnx::simulation
