#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;

// `isdnx call`, `load` and `demo`. Span a is left free for them.
class Commands : public TwoPbxs {
 protected:
  void start_free(std::string_view rest_of_a = "") {
    start_with(SpanType::bri, SpanType::e1, "", rest_of_a);
    unplug(*a, "a");
    b->response = Response::answer;
  }

  void unplug(Pbx& pbx, std::string_view name) {
    pbx.unplug();
    wait_until([&] { return span(name).at("state") == "down"; });
  }
};

TEST_F(Commands, CallDrawsItsLadder) {
  start_free();
  const auto outcome = isdnx({"call", "a", "91 555 02 00", "--overlap", "--talk", "0", "--from",
                              "915550107", "--user-user", "hello", "--bearer", "audio"});
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_THAT(outcome.output, testing::ContainsRegex("SETUP -+>.*<-+ CONNECT .*RELEASE COMPLETE"));
  const CallPtr called = offered_at(*b);
  EXPECT_EQ(called->remote.number, "915550107");
  EXPECT_EQ(called->capability, TransferCapability::audio);
  EXPECT_THAT(called->user_information, testing::ElementsAre("hello"));
  wait_until_idle();
}

TEST_F(Commands, CallFailsWithTheCauseInWords) {
  start_free();
  const auto outcome = isdnx({"call", "a", "915559999"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("cause 1, unallocated"));
}

TEST_F(Commands, CallAnswers) {
  start_free();
  const auto output = exchange.folder() / "answered";
  sandbox::Process phone{exchange.tool({"call", "a", "--answer", "--json"}), output, output};
  wait_until([&] { return span("a").at("state") == "up"; });
  const CallPtr call = b->dial(number_a);
  wait_for(call, CallState::active);
  call->hang_up();
  wait_until([&] { return phone.status().has_value(); });
  EXPECT_EQ(phone.status(), 0);
  EXPECT_EQ(nlohmann::json::parse(sandbox::read_file(output)).at("remote"), number_b);
}

TEST_F(Commands, CallKeysACodeAndGivesTheDisplay) {
  start_free("profile = \"telefonica\"\nservices = [\"cfu\"]");
  EXPECT_EQ(json({"call", "a", "--keypad", "*#21#"}).at("displays").at(0), "NO_HAY_DESVIO");
}

TEST_F(Commands, CallGivesTheCharges) {
  start_free("services = [\"aoc-e\"]\n[[tariff]]\nsetup_units = 4\nseconds_per_unit = 3600");
  EXPECT_EQ(json({"call", "a", number_b, "--talk", "0"}).at("charges").at(0), "4 units in total");
}

TEST_F(Commands, WrongUsageIsExplained) {
  start_free();
  const std::pair<std::vector<std::string>, const char*> cases[] = {
      {{"call", "c", "1"}, "the file has a, b"},
      {{"call", "a"}, "or else --answer"},
      {{"call", "a", "12x"}, "cannot be dialled"},
      {{"call", "a", "1", "--talk", "soon"}, "--talk takes a number"},
      {{"call", "a", "1", "--bearer", "video"}, "speech, audio or data"},
      {{"load", "a"}, "in pairs"},
      {{"load", "--rate", "nan"}, "--rate takes a number"},
      {{"demo", "opera"}, "no scene opera"}};
  for (const auto& [arguments, explanation] : cases) {
    const auto outcome = isdnx(arguments);
    EXPECT_EQ(outcome.status, 2) << explanation;
    EXPECT_THAT(outcome.errors, HasSubstr(explanation));
  }
}

TEST_F(Commands, LoadCompletesItsCalls) {
  start_free();
  unplug(*b, "b");
  const auto report = json({"load", "--rate", "0", "--calls", "50"});
  EXPECT_EQ(report.at("completed"), 50);
  EXPECT_EQ(report.at("failed"), 0);
  wait_until([&] { return json({"show", "records", "--limit", "0"}).size() == 50; });
}

TEST_F(Commands, LoadCountsFailuresByCause) {
  start_free(R"(cug = { groups = [{ index = 1, interlock = "0214:1" }], preferential = 1 })");
  unplug(*b, "b");
  const auto outcome = isdnx({"load", "a", "b", "--calls", "3", "--json"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(nlohmann::json::parse(outcome.output).at("failures").at(0).at("calls"), 3);
}

TEST_F(Commands, TheDemoPlaysEverySceneWithNoFile) {
  const auto outcome = isdnx({"demo"});
  EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
  EXPECT_THAT(outcome.output, HasSubstr("LLAM_EN_ESPERA"));
  EXPECT_THAT(outcome.output, HasSubstr("Every call went as it should."));
}

}  // namespace
}  // namespace isdnx::test
