#include "tools/ladder/ladder.hpp"

#include <gtest/gtest.h>

namespace isdnx::ladder {
namespace {

TEST(Ladder, DrawsArrowsBothWaysAndAcrossParties) {
  const Ladder ladder{{"office", "exchange", "home"}};
  const std::string chart = ladder.heading() + ladder.arrow("0.000", 0, 1, {"SETUP", "to 200"}) +
                            ladder.arrow("0.125", 2, 1, {"CONNECT ACKNOWLEDGE"}) +
                            ladder.note("they talk") + ladder.arrow("10.000", 2, 0, {"IAM"});
  EXPECT_EQ('\n' + chart, R"(
      office                   exchange                    home
  0.000  |--------- SETUP -------->|                         |  to 200
  0.125  |                         |<- CONNECT ACKNOWLEDGE --|
         |                         |                         |  they talk
 10.000  |<---------------------- IAM -----------------------|
)");
}

TEST(Ladder, WrapsLongWordsAndShowsFaultsAndFields) {
  const Ladder ladder{{"a", "b"}, 0, 61};
  const Description message{.summary = "one two three four five six seven",
                            .fields = {{"Display", std::string(40, 'x')}},
                            .fault = "cut short"};
  EXPECT_EQ('\n' + ladder.arrow("", 1, 0, message) + ladder.fields(message), R"(
  |<---------- ? -----------|  one two three four five six
  |                         |    seven !! cut short
  |                         |    Display:
  |                         |    xxxxxxxxxxxxxxxxxxxxxxxxxxxx
  |                         |    xxxxxxxxxxxx
)");
}

}  // namespace
}  // namespace isdnx::ladder
