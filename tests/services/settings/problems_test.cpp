#include "tests/services/settings/files.hpp"

namespace isdnx::settings {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

const std::string second_span = "[span.lab]\ntype = \"e1\"\n";

void expect_only(const std::string& more, const std::string& start, const std::string& words) {
  EXPECT_THAT(problems_in(one_pbx + more), ElementsAre(AllOf(StartsWith(start), HasSubstr(words))));
  EXPECT_EQ(load_text(one_pbx + more, "/f").settings.has_value(),
            start.find("warning") != std::string::npos);
}

TEST(Problems, NameLineKeyAndTheNearestWordAndAllComeInOneRun) {
  EXPECT_THAT(
      problems_in(R"([span.office]
type = "bri-pmtp"
[subscriber.acme]
spans = ["ofice"]
profil = "etsi"
services = ["clip",
            "clipp"]
[timers]
T3O3 = 4
[voicemial]
)"),
      ElementsAre(
          R"(f:2: error: span.office.type: "bri-pmtp" is not known; did you mean "bri-ptmp"?)",
          "f:3: error: subscriber.acme.numbers: this key is missing, and has no default",
          R"(f:4: error: subscriber.acme.spans: there is no span "ofice"; did you mean "office"?)",
          R"(f:5: error: subscriber.acme.profil: unknown key; did you mean "profile"?)",
          R"(f:7: error: subscriber.acme.services: "clipp" is not known; did you mean "clip"?)",
          R"(f:9: error: timers.T3O3: no such timer runs here; did you mean "T303"?)",
          R"(f:10: error: voicemial: unknown key; did you mean "voicemail"?)"));
}

TEST(Problems, OfSyntaxDoNotHideThoseBelow) {
  EXPECT_THAT(problems_in(R"(; the office
[span.a]
type = e1
[span.b
type = "e1"
[span.a]
type = "t1"
[span.c]
type: e1
dahdi = "1
[timers]
T500 = 0
)"),
              ElementsAre("f:1: error: a comment starts with #",
                          R"(f:3: error: span.a.type: text needs quotes: "e1")",
                          StartsWith("f:4: error: [span.b: a section's name is"),
                          StartsWith("f:6: error: [span.a]: this is set twice"),
                          StartsWith("f:9: error: a line is key = value"),
                          "f:10: error: span.c.dahdi: a closing quote is missing",
                          StartsWith("f:12: error: timers.T500: must be seconds from 0.001")));
}

TEST(Problems, AreCountedPastTwoHundred) {
  std::string text = one_pbx;
  for (int key = 0; key < 250; ++key) {
    text += "k" + std::to_string(key) + " = 1\n";
  }
  const std::vector<std::string> problems = problems_in(text);
  EXPECT_EQ(problems.size(), 201U);
  EXPECT_EQ(problems.back(), "f: error: and 50 more");
}

TEST(Problems, NeverCarryAnEscapeSequence) {
  expect_only(R"(profile = "\u001B[2J")", "f:6: error", R"("\x1b[2J" is not known)");
}

TEST(Problems, OfOneValue) {
  expect_only("ddi_digits = 16", "f:6: error", "from 0 to 15");
  expect_only("ddi_digits = -1", "f:6: error", "from 0 to 15");
  expect_only("overlap_receiving = 2", "f:6: error", "true or false");
  expect_only("profile = [\"etsi\"]", "f:6: error", "not a list");
  expect_only("routes = [\"1234567890123456\"]", "f:6: error", "first digits");
  expect_only("[timers]\nT303 = nan", "f:7: error", "must be seconds");
  expect_only("[exchange]\ntone_zone = \"spain\"", "f:7: error", "not a zone");
  expect_only("[metrics]\naddress = \"localhost\"", "f:7: error", "IP address");
  expect_only("[span.\"../up\"]\ntype = \"e1\"", "f:6: error", "a name is 1 to 32");
}

TEST(Problems, ATimerOutsideTheStandardIsOnlyAWarning) {
  expect_only("[timers]\nT302 = 0.5", "f:7: warning: timers.T302", "the standard's 10 to 15 s");
}

TEST(Problems, BetweenSubscribers) {
  const std::string other = second_span + "[subscriber.b]\nspans = [\"lab\"]\n";
  expect_only(other + "numbers = [\"915550142\"]", "f:10: error", "of subscriber acme (line 5)");
  expect_only(other + "numbers = [\"91555019\"]", "f:10: error", "would end at the shorter one");
  expect_only("routes = [\"\"]\n" + other + "numbers = 1\nroutes = [\"\"]", "f:12: error",
              "already a route of subscriber acme");
  expect_only("[subscriber.b]\nspans = [\"office\"]\nnumbers = 1", "f:7: error",
              "already belongs to subscriber acme");
}

TEST(Problems, OfSpansAndTrunks) {
  expect_only(second_span, "f:6: warning", "carries no calls");
  expect_only("[span.a]\ntype = 'e1'\ndahdi = 1\n[span.b]\ntype = 'e1'\ndahdi = 1", "f:11: error",
              "DAHDI span 1 is already span \"a\"");
  const std::string trunk = "[trunk.t]\nspans = [\"lab\"]\npoint_code = 1\n";
  expect_only(second_span + trunk, "f:8: error: trunk.t.peer_point_code", "missing");
  expect_only(second_span + trunk + "peer_point_code = 1", "f:11: error", "must differ");
  expect_only("[span.lab]\ntype = \"bri\"\n" + trunk + "peer_point_code = 2", "f:9: error", "E1");
  expect_only("[exchange]\nrun_dir = \"/" + std::string(100, 'r') + "\"", "f:7: error",
              "choose a shorter folder");
}

TEST(Problems, ServicesOfTheBasicAccessOnAPrimaryOne) {
  expect_only("services = [\"cw\"]", "f:6: warning", "for basic access only");
}

}  // namespace
}  // namespace isdnx::settings
