// ITE-CD-005 4.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

// The way in of a call from another network.
struct ForeignCaller : call::CallingLeg {
  explicit ForeignCaller(call::Call& joined)
      : gone{joined.environment().clock, [this, &joined] { joined.on_gone(*this); }} {}

  std::string_view line() const override { return "elsewhere"; }
  hal::BChannel* channel() const override { return nullptr; }
  void deliver(const call::MidCall& /*signal*/) override {}
  void release(const call::Release& /*release*/) override { gone.start(0s); }
  void ask_for_digits() override {}
  void proceed() override {}
  void progress(const call::Progress& /*progress*/) override {}
  void answer(const call::Answer& /*answer*/) override {}

  Timer gone;
};

class CallingLine : public SpanishTown {
 public:
  CallingLine() { with({.carol = telefonica("'clip'")}); }

  Received offer_to_carol() {
    Received offer = carol.receives(setup);
    carol.sends(release_complete, "08 02 80 95");
    return offer;
  }

  Received shown_when(Terminal& caller, std::string_view elements) {
    caller.dials(carols, elements);
    Received offer = offer_to_carol();
    caller.is_cleared();
    return offer;
  }

  Received shown_from_elsewhere(const std::optional<Number>& number) {
    call::Call& call = exchange.core().switchboard().new_call();
    call.adopt(std::make_unique<ForeignCaller>(call));
    call.setup().called = call::national(carols);
    call.setup().calling.number = number;
    call.start();
    return offer_to_carol();
  }
};

TEST_F(CallingLine, Clause4_1_1a_TheNetworkProvidesTheMainNumber) {
  EXPECT_THAT(shown_when(bob, ""), Has("6c 0b 41 83 '915550200'"));
}

TEST_F(CallingLine, Clause4_1_1b_Figures2And4_AnOwnNumberOfAnyTypeIsVerified) {
  for (const char* given : {"41 80 '915550201'", "01 80 '915550201'", "21 80 '915550201'",
                            "11 80 '34915550201'", "81 '0034915550201'"}) {
    EXPECT_THAT(shown_when(bob, calling(given)), Has("6c 0b 41 81 '915550201'")) << given;
  }
}

TEST_F(CallingLine, Clause4_1_1c_APbxsExtensionIsVerifiedOrElseItsOperatorIsShown) {
  EXPECT_THAT(shown_when(alice, calling("41 80 '915550142'")), Has("6c 0b 41 81 '915550142'"));
  EXPECT_THAT(shown_when(alice, ""), Has("6c 0b 41 83 '915550100'"));
}

TEST_F(CallingLine, Clause4_1_1d_AnothersNumberCountsAsNoneWhateverTheUserClaims) {
  EXPECT_THAT(shown_when(bob, calling("41 83 '915550142'")), Has("6c 0b 41 83 '915550200'"));
}

TEST_F(CallingLine, Clause4_1_1e_Figures3And5_AnyUserMayRestrictOneCall) {
  EXPECT_THAT(shown_when(bob, calling("41 a0 '915550201'")), Has("6c 02 01 a1"));
  EXPECT_THAT(shown_when(bob, calling("41 a0 '600000000'")), Has("6c 02 01 a3"));
  EXPECT_THAT(shown_when(bob, calling("01 a0")), Has("6c 02 01 a3"));
}

TEST_F(CallingLine, Clause4_1_2a_ADistantNumberIsOfUnknownTypeWithThePrefixThatDialsIt) {
  Number number = call::national("935550100");
  number.screening = Screening::network_provided;
  EXPECT_THAT(shown_from_elsewhere(number), Has("6c 0b 01 83 '935550100'"));
  EXPECT_THAT(shown_from_elsewhere(Number{.digits = Digits{"4930123"},
                                          .type = NumberType::international,
                                          .screening = Screening::user_verified}),
              Has("6c 0b 01 81 '004930123'"));

  with({.carol = telefonica("'clip'"), .rest = "[exchange]\nnational_prefix = '0'"});
  EXPECT_THAT(shown_from_elsewhere(number), Has("6c 0c 01 83 '0935550100'"));
  number.digits = Digits{"914440100"};
  EXPECT_THAT(shown_from_elsewhere(number), Has("6c 09 41 83 '4440100'"));
}

TEST_F(CallingLine, Clause4_1_2b_TheOverrideCategorySeesARestrictedNumber) {
  with({.bob = "services = ['clir']", .carol = telefonica("'clip', 'clip-override'")});
  EXPECT_THAT(shown_when(bob, ""), Has("6c 0b 41 83 '915550200'"));
}

TEST_F(CallingLine, Clause4_1_3_Figure6_InterworkingLeavesTheNumberNotAvailable) {
  EXPECT_THAT(shown_from_elsewhere(std::nullopt), Has("6c 02 01 c0"));
}

TEST_F(CallingLine, Clause4_2_PresentationNeedsASubscriptionForTheBasicService) {
  with({.carol = telefonica("{ name = 'clip', basic_services = ['data'] }")});
  EXPECT_THAT(shown_when(bob, ""), Is(setup, Lacks(ie::calling_number)));
  bob.opens(setup, std::string{data_bearer} + called(carols));
  EXPECT_THAT(offer_to_carol(), Has("6c 0b 41 83 '915550200'"));
}

TEST_F(CallingLine, Clause4_3_APermanentRestrictionOutranksTheTerminal) {
  with({.bob = "services = [{ name = 'clir', numbers = ['915550201'] }]",
        .carol = telefonica("'clip'")});
  EXPECT_THAT(shown_when(bob, calling("41 80 '915550201'")), Has("6c 02 01 a1"));
  EXPECT_THAT(shown_when(bob, ""), Has("'915550200'"));
}

TEST_F(CallingLine, IsNationalOnTheEtsiProfile) {
  with({});
  EXPECT_THAT(shown_when(bob, calling("41 80 '915550201'")), Has("6c 0b 21 81 '915550201'"));
  EXPECT_THAT(shown_from_elsewhere(std::nullopt), Has("6c 02 00 c3"));
}

}  // namespace
}  // namespace isdnx::test
