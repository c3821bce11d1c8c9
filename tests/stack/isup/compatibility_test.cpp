// Q.764 2.9.5.3: the cases of Q.784 group 1.7.

#include "tests/stack/isup/far_end.hpp"

namespace isdnx::isup {
namespace {

struct Unrecognised : FarEnd {
  Unrecognised() { bring_up(); }

  // What becomes of a message in an answered call: what is sent back, or else what is delivered.
  std::string outcome(Node acting_as, const std::string& octets) {
    node = acting_as;
    answered_call_in(2);
    receive(2, octets);
    const std::string answer = sent().empty() ? "" : last();
    const Lines heard = told();
    const bool kept = delivered.parameters.has(Code{0xF0});
    receive(2, "12");
    const bool arrived = !heard.empty() && !heard[0].starts_with("released");
    return (arrived ? kept ? "whole " : "stripped " : "") + answer;
  }

  std::string parameter(Node acting_as, std::string_view instructions) {
    return outcome(acting_as, fmt::format("2c 02 01 f0 01 55 39 02 f0 {} 00", instructions));
  }
  std::string message(Node acting_as, std::string_view instructions) {
    return outcome(acting_as, fmt::format("7f 01 f0 01 55 38 01 {} 00", instructions));
  }
};

TEST_F(Unrecognised, AMessageWithoutInstructionsIsAnsweredByCfn) {
  EXPECT_EQ(outcome(Node::end, "7f"), "2f 02 00 03 84 e1 7f");
  EXPECT_EQ(outcome(Node::transit, "31 01 02"), "2f 02 00 03 83 e1 31");
}

TEST_F(Unrecognised, AMessageFollowsItsInstructionsAtAnExchangeOfTypeA) {
  EXPECT_EQ(message(Node::end, "82"), "0c 02 00 03 84 e1 7f");
  EXPECT_EQ(message(Node::end, "88"), "");
  EXPECT_EQ(message(Node::end, "8c"), "2f 02 00 03 84 e1 7f");
  EXPECT_EQ(message(Node::end, "80"), "0c 02 00 03 84 e1 7f");
  EXPECT_EQ(message(Node::end, "90"), "");
  EXPECT_EQ(message(Node::gateway, "80"), "whole ");
  EXPECT_EQ(message(Node::gateway, "88"), "");
}

TEST_F(Unrecognised, TransitPassesAMessageOnUnlessToldToObey) {
  EXPECT_EQ(message(Node::transit, "82"), "whole ");
  EXPECT_EQ(message(Node::transit, "83"), "0c 02 00 03 83 e1 7f");
}

TEST_F(Unrecognised, AParameterWithoutInstructionsIsPassedOnOrElseReported) {
  EXPECT_EQ(outcome(Node::gateway, "2c 02 01 f0 01 55 00"), "whole ");
  EXPECT_EQ(outcome(Node::end, "2c 02 01 f0 01 55 00"), "stripped 2f 02 00 03 84 e3 f0");
}

TEST_F(Unrecognised, AParameterFollowsItsInstructionsAtAnExchangeOfTypeA) {
  EXPECT_EQ(parameter(Node::end, "82"), "0c 02 00 03 84 e3 f0");
  EXPECT_EQ(parameter(Node::end, "88"), "");
  EXPECT_EQ(parameter(Node::end, "8c"), "2f 02 00 03 84 ee f0");
  EXPECT_EQ(parameter(Node::end, "90"), "stripped ");
  EXPECT_EQ(parameter(Node::end, "94"), "stripped 2f 02 00 03 84 e3 f0");
  EXPECT_EQ(parameter(Node::end, "80"), "0c 02 00 03 84 e3 f0");
  EXPECT_EQ(parameter(Node::end, "a0"), "");
  EXPECT_EQ(parameter(Node::end, "c0"), "stripped ");
  EXPECT_EQ(parameter(Node::gateway, "80"), "whole ");
}

TEST_F(Unrecognised, TransitPassesAParameterOnUnlessToldToObey) {
  EXPECT_EQ(parameter(Node::transit, "90"), "whole ");
  EXPECT_EQ(parameter(Node::transit, "91"), "stripped ");
}

TEST_F(Unrecognised, TheGravestInstructionWins) {
  EXPECT_EQ(outcome(Node::end, "2c 02 01 f0 00 f1 00 39 05 f0 14 80 f1 82 00"),
            "0c 02 00 03 84 e3 f1");
}

TEST_F(Unrecognised, AParameterOfRelIsReportedInRlcAndNeverByCfn) {
  EXPECT_EQ(outcome(Node::end, "0c 0204 02 80 90 f0 01 55 00"), "10 01 12 03 84 e3 f0 00");
  EXPECT_EQ(outcome(Node::end, "2f 0204 02 80 e1 f0 01 55 00"), "");
}

TEST_F(Unrecognised, AnIamThatIsToBeDiscardedLeavesTheCircuitIdle) {
  receive(2, "01 00 2001 0a 00 0206 04 03 10 21 f3 f0 00 39 02 f0 8c 00");
  EXPECT_THAT(sent(), ElementsAre("CFN 2"));
  EXPECT_EQ(status_of(2).state, CircuitState::idle);
}

}  // namespace
}  // namespace isdnx::isup
