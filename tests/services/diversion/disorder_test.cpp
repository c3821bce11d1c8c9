// Every service at once, asked for in any order and at any moment.
#include <algorithm>
#include <random>

#include "tests/services/interworking/isup/crossroads.hpp"
#include "tests/services/support/components.hpp"

namespace isdnx::test {
namespace {

class ServicesInDisorder : public Crossroads, public testing::WithParamInterface<unsigned> {
 protected:
  void configure() {
    const auto lines = [this](bool hidden) {
      return fmt::format(
          "profile = '{}'\nservices = ['clip', 'colp', 'sub', 'cw', 'hotline-delayed', 'aoc-s', "
          "'aoc-d', 'uus3', 'cfu', 'cfb', 'cfnr', 'cd', 'mcid' {}]\n"
          "diversion = {{ notify_served = true, remind = true }}\n"
          "cug = {{ groups = [{{ index = 5, interlock = '0214:1' }}], incoming_access = true, "
          "outgoing_access = 'permanent' }}",
          any_of({"etsi", "telefonica"}), hidden ? ", 'clir'" : "");
    };
    with({lines(false), lines(true), lines(false),
          fmt::format("[diversion]\nretention = '{}'\nacm = '{}'\n[[tariff]]\nprefix = ''\n",
                      any_of({"A", "B"}), any_of({"early", "late"}))});
  }

  void step() {
    const std::size_t who = random_() % users_.size();
    Terminal& user = *users_.at(who);
    auto& known = references_.at(who);
    const unsigned choice = random_() % 100;
    if (choice < 10 || known.empty()) {
      known.push_back(user.dials(any_of({any_number(), any_number(), any_number(), any_code(), ""}),
                                 any_of({"", "", keypad("*36#"), any_request()}) + " a1"));
    } else if (choice < 72) {
      user.on(known.at(known.size() - 1 - random_() % std::min<std::size_t>(known.size(), 3)));
      act_on_call(user);
    } else if (choice < 75) {
      known.push_back(user.opens(resume, ""));
    } else if (choice < 83) {
      act_on_trunk();
    } else if (choice < 97) {
      elapse(std::chrono::seconds{random_() % 12});
    } else if (choice < 99) {
      random_() % 3 == 0 ? exchange.store().hold() : exchange.store().release();
    } else {
      configure();
    }
    read_all();
  }

 private:
  std::string any_of(std::initializer_list<std::string> choices) {
    return std::data(choices)[random_() % choices.size()];
  }

  std::string any_number() {
    return any_of({"915550142", "915550200", "915550200", "915550300", "955550800", "600"});
  }

  std::string any_code() {
    const std::string service = any_of({"21", "67", "61", "61", "53"});
    return any_of({"*" + service + "*" + any_number() + "#", "#" + service + "#"});
  }

  std::string any_request() {
    const std::string erasure = invoke(2, 8, "30 08 0a 01 00 0a 01 00 05 00");
    return any_of({deflection_to(any_number()), deflection_to(any_number()), cug_call(5),
                   facility_with(invoke(1, 3)), facility_with(invoke(1, 30, "0a 01 00")),
                   facility_with(invoke(1, 1, "30 06 81 01 03 82 01" + any_of({"00", "ff"}))),
                   facility_with(invoke(1, 18, "30 06 0a 01 01 0a 01 02")),
                   facility_with(result(1)), facility_with(erasure + invoke(3, 17))});
  }

  void act_on_call(Terminal& user) {
    constexpr std::array types{alerting,    disconnect,       disconnect, connect,
                               connect,     facility,         facility,   hold,
                               retrieve,    suspend,          release,    release_complete,
                               information, user_information, disconnect, call_proceeding};
    const q931::MessageType type = types.at(random_() % types.size());
    std::string elements = type == facility || random_() % 6 == 0 ? any_request() : "";
    if (type == disconnect || type == release || type == release_complete) {
      elements.insert(0, any_of({"08 02 80 90", "08 02 80 91"}));
    } else if (type == information) {
      elements += keypad(any_of({"*79#", "#79#", "1"}));
    } else if (type == user_information) {
      elements += "7e 02 04 'x'";
    }
    user.sends(type, elements);
  }

  void act_on_trunk() {
    if (random_() % 3 == 0) {
      east.dials(any_number());
      return;
    }
    // ACM, CPG with alerting, ANM, REL and RLC.
    IsupPeer& peer = random_() % 3 == 0 ? east : west;
    peer.sends_raw(any_of({"06 12 14 00", "2c 01 00", "09 00", "0c 02 00 02 80 91", "10 00"}));
  }

  // Most of the time they behave, or no call would get far.
  void react(Terminal& user, std::vector<q931::CallReference>& known,
             const q931::Message& message) {
    const q931::MessageType type = message.type();
    const bool behaves = random_() % 8 != 0;
    user.on(message.reference());
    if (type == setup) {
      known.push_back(message.reference());
      EXPECT_NE(message.get(ie::calling_number).value_or(Number{}).digits.view(), bobs);
      user.sends(behaves ? alerting : call_proceeding);
    } else if (type == release_complete || (behaves && (type == disconnect || type == release))) {
      user.sends(type == disconnect ? release : release_complete);
      std::erase(known, message.reference());
    }
  }

  void read_all() {
    for (std::size_t who = 0; who < users_.size(); ++who) {
      for (const Received& received : users_.at(who)->receives_all()) {
        react(*users_.at(who), references_.at(who), received.message().value());
      }
    }
    east.is_released();
    west.is_released();
  }

  std::mt19937 random_{GetParam()};
  std::array<Terminal*, 4> users_{&alice, &bob, &bob2, &carol};
  std::array<std::vector<q931::CallReference>, 4> references_;
};

// The fixture's end checks that no call and no tone is left.
TEST_P(ServicesInDisorder, LeaveNothingBehindAndNeverShowARestrictedCaller) {
  configure();
  for (int count = 0; count < 1000; ++count) {
    step();
  }
  exchange.store().release();
  EXPECT_THAT(exchange.store().records,
              testing::Contains(testing::Field(&store::CallRecord::answered, true)));
}

INSTANTIATE_TEST_SUITE_P(Seeded, ServicesInDisorder, testing::Range(0U, 4U));

}  // namespace
}  // namespace isdnx::test
