#pragma once

#include <gtest/gtest.h>

#include "tests/services/support/terminal.hpp"

namespace isdnx::test {

// So that a test reads like a signalling diagram.
using namespace std::chrono_literals;
using enum q931::MessageType;
namespace ie = q931::ie;

// The fixture of most service tests: one exchange with three subscribers.
//   alice  915550100 and 9155501xx  a PBX on the E1 "office"
//   bob    915550200 and 915550201  two phones, bob and bob2, on the bus "home"
//   carol  915550300                a PBX on the point-to-point BRI "shop"
// When a test ends, its lines are cut, and then nothing may be left.
class Town : public testing::Test, public VirtualTime {
 public:
  // More lines for each one's table, and more tables. Those of `rest` may not repeat the town's.
  struct Extras {
    std::string alice;
    std::string bob;
    std::string carol;
    std::string rest;
  };

  static constexpr std::string_view alices = "915550100";
  static constexpr std::string_view bobs = "915550200";
  static constexpr std::string_view carols = "915550300";

  static std::string configuration(const Extras& extras);
  void with(const Extras& extras) { exchange.configure(configuration(extras)); }

  void TearDown() override;

  TestExchange exchange{*this, configuration({})};
  Terminal alice{exchange, "office"};
  Terminal bob{exchange, "home", 1};
  Terminal bob2{exchange, "home", 2};
  Terminal carol{exchange, "shop"};
};

}  // namespace isdnx::test
