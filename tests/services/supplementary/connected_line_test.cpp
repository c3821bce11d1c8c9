// ITE-CD-005 5.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

// The way out to a network that says nothing of who answers.
struct ForeignCallee : call::CalledLeg {
  explicit ForeignCallee(call::Call& joined)
      : answering{joined.environment().clock, [this, &joined] { joined.on_answer(*this, {}); }},
        gone{joined.environment().clock, [this, &joined] { joined.on_gone(*this); }} {
    answering.start(0s);
  }

  void send_digits(std::string_view /*digits*/, bool /*complete*/) override {}
  void release(const call::Release& /*release*/) override { gone.start(0s); }
  void deliver(const call::MidCall& /*signal*/) override {}
  hal::BChannel* channel() const override { return nullptr; }
  std::string_view line() const override { return "elsewhere"; }

  Timer answering;
  Timer gone;
};

struct ForeignNetwork : call::Destination {
  ForeignNetwork() { trunk = &way_out; }
  Offer offer(call::Call& call, const call::Setup& /*setup*/) override {
    return std::make_unique<ForeignCallee>(call);
  }

  settings::Trunk way_out;
};

class ConnectedLine : public SpanishTown {
 public:
  ConnectedLine() { with({.carol = telefonica("'colp'")}); }

  static std::string connected(std::string_view contents) { return "95" + element(0x7C, contents); }

  Received shown_when(Terminal& callee, std::string_view number, std::string_view elements) {
    carol.dials(number);
    callee.answers(elements);
    Received answer = carol.receives(connect);
    carol.hangs_up();
    callee.is_cleared();
    return answer;
  }

  ForeignNetwork elsewhere;
};

TEST_F(ConnectedLine, Clause5_1_1a_Figures2And3_TheNetworkProvidesTheMainNumberInCodeset5) {
  EXPECT_THAT(shown_when(bob, "915550201", ""),
              Is(connect, Has("95 7c 0b 41 83 '915550200'"), Lacks(ie::connected_number)));
}

TEST_F(ConnectedLine, Clause5_1_1b_Figures4And6_AnOwnNumberOfAnyTypeIsVerified) {
  for (const char* given :
       {"41 80 '915550201'", "01 80 '915550201'", "21 80 '915550201'", "11 80 '34915550201'"}) {
    EXPECT_THAT(shown_when(bob, bobs, connected(given)), Has("95 7c 0b 41 81 '915550201'"))
        << given;
  }
}

TEST_F(ConnectedLine, Clause5_1_1c_APbxsExtensionIsVerifiedOrElseThePbxIsShown) {
  EXPECT_THAT(shown_when(alice, "915550142", connected("41 80 '915550143'")),
              Has("41 81 '915550143'"));
  EXPECT_THAT(shown_when(alice, "915550142", ""), Has("41 83 '915550100'"));
}

TEST_F(ConnectedLine, Clause5_1_1d_AnothersNumberCountsAsNone) {
  EXPECT_THAT(shown_when(bob, bobs, connected("41 80 '915550142'")), Has("41 83 '915550200'"));
}

TEST_F(ConnectedLine, Clause5_1_1e_Figures5And7_AnyUserMayRestrictOneCall) {
  EXPECT_THAT(shown_when(bob, bobs, connected("41 a0 '915550201'")), Has("95 7c 02 01 a1"));
  EXPECT_THAT(shown_when(bob, bobs, connected("01 a0")), Has("95 7c 02 01 a3"));
}

TEST_F(ConnectedLine, Clause5_1_2a_ANumberOfAnotherAreaIsOfUnknownType) {
  with({.carol = telefonica("'colp'"),
        .rest = "[exchange]\narea_code = '93'\nnational_prefix = '0'"});
  EXPECT_THAT(shown_when(bob, "0915550200", ""), Has("95 7c 0c 01 83 '0915550200'"));
}

TEST_F(ConnectedLine, Clause5_1_2b_TheOverrideCategorySeesARestrictedNumber) {
  with({.bob = "services = ['colr']", .carol = telefonica("'colp', 'colp-override'")});
  EXPECT_THAT(shown_when(bob, bobs, ""), Has("95 7c 0b 41 83 '915550200'"));
}

TEST_F(ConnectedLine, Clause5_1_3_Figure8_InterworkingLeavesTheNumberNotAvailable) {
  carol.dials(bobs);
  call::Call& call = exchange.core().switchboard().calls().front();
  call.divert(call.setup(), call::Retention::release, {}, &elsewhere);
  EXPECT_THAT(carol.receives(connect), Has("95 7c 02 01 c0"));
}

TEST_F(ConnectedLine, Clause5_2_PresentationNeedsASubscription) {
  with({.carol = telefonica("'clip'")});
  EXPECT_THAT(shown_when(bob, bobs, ""), Is(connect, Lacks(ie::national_connected_number)));
}

TEST_F(ConnectedLine, Clause5_3_APermanentRestrictionCoversTheNumberHoweverItIsReached) {
  with({.bob = "services = [{ name = 'colr', numbers = ['915550200'] }]",
        .carol = telefonica("'colp'")});
  EXPECT_THAT(shown_when(bob, bobs, connected("41 80 '915550200'")), Has("95 7c 02 01 a1"));
  EXPECT_THAT(shown_when(bob, "915550201", ""), Has("95 7c 02 01 a3"));
  EXPECT_THAT(shown_when(bob, "915550201", connected("41 80 '915550201'")), Has("'915550201'"));
}

TEST_F(ConnectedLine, IsReadFromEitherCodesetAndSentInTheProfilesOwn) {
  EXPECT_THAT(shown_when(bob, bobs, element(0x4C, "21 80 '915550201'")),
              Has("95 7c 0b 41 81 '915550201'"));
  with({.carol = "services = ['colp']"});
  EXPECT_THAT(shown_when(bob, bobs, connected("41 80 '915550201'")),
              Is(connect, Has("4c 0b 21 81 '915550201'"), Lacks(ie::national_connected_number)));
}

}  // namespace
}  // namespace isdnx::test
