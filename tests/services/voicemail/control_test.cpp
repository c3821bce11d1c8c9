// ITE-CD-005 16.1 to 16.3: activation, deactivation and interrogation.

#include "tests/services/voicemail/voicemail_town.hpp"

namespace isdnx::test {
namespace {

class Control : public VoicemailTown {
 public:
  Control() { with({.carol = telefonica("'voicemail'")}); }

  static Received keys(Terminal& terminal, std::string_view code, std::string_view elements = "") {
    terminal.dials("", keypad(code) + std::string{elements});
    return terminal.is_cleared();
  }

  const ReceivedMatcher accepted = Displays("PETICION ACEPTADA");
  const ReceivedMatcher refused = Displays("PETICION NO ATENDIDA");
  const ReceivedMatcher on = Displays("SERVICIO ACTIVADO");
  const ReceivedMatcher off = Displays("SERVICIO DESACTIVADO");
  const std::array<std::string_view, 3> codes{"*10#", "#10#", "*#10#"};
};

TEST_F(Control, Clause16_2_ActivatesInterrogatesAndDeactivates) {
  EXPECT_THAT(keys(carol, "*#10#"), off);
  EXPECT_THAT(keys(carol, "*10#"), testing::AllOf(accepted, Because(16)));
  EXPECT_THAT(keys(carol, "*#10#"), on);
  EXPECT_THAT(keys(carol, "#10#"), accepted);
  EXPECT_THAT(keys(carol, "*#10#"), off);
}

TEST_F(Control, Clause16_2_TakesTheCodesInEverySpelling) {
  EXPECT_THAT(registers(carol, "*10#"), Is(national_acknowledge, accepted));
  carol.dials("*#10#");
  EXPECT_THAT(carol.is_cleared(), on);
  carol.dials("");
  for (const char* key : {"#", "1", "0", "#"}) {
    carol.sends(information, keypad(key));
  }
  EXPECT_THAT(carol.is_cleared(), accepted);
  EXPECT_THAT(registers(carol, "*#10#"), off);
}

TEST_F(Control, Clause16_2_1_OnlyAnActiveServiceTakesCalls) {
  alice_finds_busy(carols);
  EXPECT_THAT(alice.is_cleared(), Because(17));
  keys(carol, "*10#");
  alice_leaves_message(carols);
  keys(carol, "#10#");
  alice_finds_busy(carols);
  EXPECT_THAT(alice.is_cleared(), Because(17));

  carol.dials("069");
  EXPECT_THAT(hears_after(carol, "0000"), testing::StartsWith("new_messages #1"));
}

TEST_F(Control, Clause16_3_1_AcceptsTheStateThatAlreadyHolds) {
  exchange.store().failing = true;  // so nothing is written
  EXPECT_THAT(keys(carol, "#10#"), accepted);
  EXPECT_THAT(keys(bob, "*10#"), accepted);
}

TEST_F(Control, Clause16_3_RefusesWithoutTheSubscriptionOrWithMcid) {
  for (const char* services : {"", "'voicemail', 'mcid'"}) {
    with({.bob = telefonica(services)});
    for (const std::string_view code : codes) {
      EXPECT_THAT(keys(bob, code), testing::AllOf(refused, Because(29))) << code;
    }
  }
}

TEST_F(Control, Clause16_3_RefusesAnyBasicServiceButTelephony) {
  for (const std::string_view code : codes) {
    carol.opens(setup, std::string{data_bearer} + " " + keypad(code));
    EXPECT_THAT(carol.is_cleared(), refused) << code;
    EXPECT_THAT(keys(carol, code, "7d 02 91 84"), refused) << code;
    EXPECT_THAT(registers(carol, code, "7d 02 91 84"), refused) << code;
  }
  EXPECT_THAT(keys(carol, "*10#", "7d 02 91 81"), accepted);

  with({.carol = telefonica("{ name = 'voicemail', basic_services = ['speech'] }")});
  EXPECT_THAT(keys(carol, "*#10#"), on);
  with({.carol = telefonica("{ name = 'voicemail', basic_services = ['data'] }")});
  EXPECT_THAT(keys(carol, "*#10#"), refused);
}

TEST_F(Control, Clause16_3_1_RefusesWhatTheDiskDoesNotTake) {
  exchange.store().failing = true;
  EXPECT_THAT(keys(carol, "*10#"), refused);
  EXPECT_THAT(keys(bob, "#10#"), refused);
  EXPECT_THAT(keys(carol, "*#10#"), off);
  EXPECT_THAT(keys(bob, "*#10#"), on);
}

TEST_F(Control, RefusesACodeWithADestination) {
  EXPECT_THAT(keys(carol, "*10*915550100#"), testing::AllOf(refused, Because(28)));
}

TEST_F(Control, Clause16_4_IsPerNumberAndAnUnknownOneMeansTheDefault) {
  EXPECT_THAT(keys(bob, "*#10#", calling("81 '915550201'")), off);
  EXPECT_THAT(keys(bob, "*#10#", calling("01 a0 '915550201'")), off);  // restricted
  EXPECT_THAT(keys(bob, "*#10#", calling("81 '915559999'")), on);
}

TEST_F(Control, TheTextsAreEnglishOnEtsiAndEachIsASetting) {
  with({.carol = "services = ['voicemail']", .rest = "[display.etsi]\nvoicemail_active = 'ON'"});
  EXPECT_THAT(keys(carol, "*10#"), Displays("REQUEST ACCEPTED"));
  EXPECT_THAT(keys(carol, "*#10#"), Displays("ON"));
}

}  // namespace
}  // namespace isdnx::test
