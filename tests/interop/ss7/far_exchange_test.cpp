// The built daemon between a libpri PBX and libss7 as the far exchange.

#include <numeric>

#include "tests/interop/ss7/support/libss7_test.hpp"

namespace isdnx::test {
namespace {

using testing::ElementsAre;

class WithLibss7 : public Libss7Test {
 protected:
  void SetUp() override {
    start(configuration());
    pbx = &attach("office", SpanType::e1);
    plug_in();
  }

  void plug_in() { plug_in_far_exchange(terminal::connect_d_channel(exchange.run_dir(), "ss7")); }
};

TEST_F(WithLibss7, CompletesThreeHundredCallsEachWay) { complete_300_calls_each_way(); }

TEST_F(WithLibss7, EachSideReadsTheOthersNumbersAndTheBitsPassUnchanged) {
  far->answer_extras = [](isup_call* call) {
    isup_set_connected(call, "935550701", SS7_NAI_NATIONAL, SS7_PRESENTATION_ALLOWED,
                       SS7_SCREENING_NETWORK_PROVIDED);
  };
  const CallPtr call =
      pbx->dial(Dial{.called = {"935550700"},
                     .calling = {.number = "915550142", .presentation = Presentation::restricted},
                     .capability = TransferCapability::unrestricted_digital});
  wait_for(call, CallState::active);
  const ss7_event_iam& iam = far->last(ISUP_EVENT_IAM).iam;
  EXPECT_STREQ(iam.called_party_num, "935550700#");
  EXPECT_STREQ(iam.calling_party_num, "915550142");
  EXPECT_EQ(iam.presentation_ind, SS7_PRESENTATION_RESTRICTED);
  EXPECT_EQ(iam.transcap, SS7_TMR_64K_UNRESTRICTED);
  EXPECT_EQ(call->remote.number, "935550701");

  terminal::BChannel circuit{loop, terminal::connect_b_channel(exchange.run_dir(), "ss7", iam.cic)};
  terminal::BChannel& channel = b_channel(*pbx, call->channel);
  Bytes every_octet(320);
  std::iota(every_octet.begin(), every_octet.end(), 0);
  wait_until([&] {
    if (!channel.is_playing()) {
      channel.play(every_octet);
    }
    return as_text(circuit.heard()).find(as_text(every_octet)) != std::string_view::npos;
  });
}

TEST_F(WithLibss7, ReadsOurDiversionAndCugParameters) {
  isdnx({"forward", "set", "915550142", "cfu", "935550799"});
  far->dial(2, "915550142", "935550700");
  const ss7_event_iam diverted = wait_for_event(ISUP_EVENT_IAM).iam;
  EXPECT_STREQ(diverted.calling_party_num, "935550700");
  EXPECT_STREQ(diverted.orig_called_num, "915550142");
  EXPECT_STREQ(diverted.redirecting_num, "915550142");
  EXPECT_EQ(diverted.redirect_info_counter, 1);
  EXPECT_EQ(diverted.redirect_info_reas, static_cast<int>(DiversionReason::unconditional));
  wait_for_event(ISUP_EVENT_ANM);

  pbx->dial(Dial{.called = {"935550700"}, .calling = {"915550250"}});
  const ss7_event_iam within_group = wait_for_event(ISUP_EVENT_IAM, 2).iam;
  EXPECT_EQ(within_group.cug_indicator, ISUP_CUG_OUTGOING_NOT_ALLOWED);
  EXPECT_STREQ(within_group.cug_interlock_ni, "0214");
  EXPECT_EQ(within_group.cug_interlock_code, 1001);
}

TEST_F(WithLibss7, TheOperatorBlocksUnblocksAndResetsCircuits) {
  EXPECT_EQ(isdnx({"circuit", "block", "madrid", "3", "14-18"}).output,
            "Blocking CIC 3, 14-15, 17-18 of trunk madrid.\n");
  wait_until([&] { return far->blocked().size() == 5; });
  EXPECT_THAT(far->blocked(), ElementsAre(3, 14, 15, 17, 18));
  far->block(5);
  wait_for_circuits("blocked", 6);
  EXPECT_EQ(json({"show", "circuits", "madrid"}).at(4).at("remote_block"), "maintenance");
  isdnx({"circuit", "unblock", "madrid"});
  wait_until([&] { return far->blocked().empty(); });

  const CallPtr call = pbx->dial("935550700");
  wait_for(call, CallState::active);
  EXPECT_EQ(span("ss7").at("busy"), 1);
  isdnx({"circuit", "reset", "madrid", std::to_string(far->last(ISUP_EVENT_IAM).iam.cic)});
  EXPECT_EQ(cause_of(call), CauseValue::temporary_failure);
  wait_for_circuits("idle", 29);

  EXPECT_THAT(isdnx({"circuit", "reset", "madrid", "16"}).errors,
              testing::HasSubstr("no such circuit"));
  EXPECT_THAT(isdnx({"circuit", "reset", "madird"}).errors, testing::HasSubstr("madrid"));
}

TEST_F(WithLibss7, ItsResetOfACircuitEndsTheCallOnIt) {
  const CallPtr call = pbx->dial("935550700");
  wait_for(call, CallState::active);
  far->reset(far->last(ISUP_EVENT_IAM).iam.cic);
  EXPECT_EQ(cause_of(call), CauseValue::temporary_failure);
  wait_for_event(ISUP_EVENT_RLC);
  wait_for_circuits("idle", circuits);
}

TEST_F(WithLibss7, APulledLineEndsItsCallsAndComesBackWithAGroupReset) {
  const CallPtr call = pbx->dial("935550700");
  wait_for(call, CallState::active);
  far.reset();
  EXPECT_EQ(cause_of(call), CauseValue::temporary_failure);
  EXPECT_EQ(cause_of(pbx->dial("935550700")), CauseValue::no_channel_available);
  plug_in();
  wait_for(pbx->dial("935550700"), CallState::active);
}

}  // namespace
}  // namespace isdnx::test
