#include "stack/lapd/timers.hpp"
#include "tests/stack/lapd/line.hpp"

namespace isdnx::lapd {
namespace {

TEST_F(LapdStarting, IsEstablishedByUa) {
  EXPECT_EQ(user_sends("UA F"), Lines{});
  EXPECT_EQ(layer3_hears(), Lines{"established"});
  EXPECT_TRUE(entity.is_established(0));
}

TEST_F(LapdStarting, AnswersACollidingSabmeAndStillWaitsForUa) {
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(layer3_hears(), Lines{});
  user_sends("UA F");
  EXPECT_EQ(layer3_hears(), Lines{"established"});
}

TEST_F(LapdStarting, KeepsTheFirstCallOfAPeerThatMissedItsSabme) {
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(user_sends("I 0 0 setup"), Lines{"RR 1"});
  EXPECT_EQ(layer3_hears(), (Lines{"established", "setup"}));
  EXPECT_EQ(after(2s), Lines{});
}

TEST_F(LapdStarting, AnswersDiscWithDm) { EXPECT_EQ(user_sends("DISC P"), Lines{"DM F"}); }

TEST_F(LapdStarting, IgnoresResponsesWithoutTheFinalBitAndNumberedFrames) {
  for (const char* frame : {"UA", "DM", "RR 0 P", "I 0 0 setup", "FRMR"}) {
    EXPECT_EQ(user_sends(frame), Lines{}) << frame;
  }
  EXPECT_EQ(state(), State::awaiting_establishment);
  EXPECT_EQ(last_fault(), Fault::unsolicited_ua);
}

TEST_F(LapdStarting, RepeatsSabmeN200TimesThenPausesAndTriesAgain) {
  EXPECT_EQ(after(999ms), Lines{});
  EXPECT_EQ(after(3s), Lines(3, "SABME P"));
  EXPECT_EQ(after(1ms), Lines{});
  EXPECT_EQ(state(), State::tei_assigned);
  EXPECT_EQ(last_fault(), Fault::no_answer_to_sabme);
  EXPECT_EQ(after(1s), Lines{"SABME P"});
  EXPECT_EQ(layer3_hears(), Lines{});
}

TEST_F(LapdStarting, LogsAnEndlessFailureOnce) {
  after(10min);
  EXPECT_EQ(log.warnings.size(), 1U);
  EXPECT_EQ(entity.status().last_failure->count, 120U);
}

TEST_F(LapdStarting, TakesT200FromTheSettings) {
  environment.durations.set(t200, 3s);
  after(1s);
  EXPECT_EQ(after(2999ms), Lines{});
  EXPECT_EQ(after(1ms), Lines{"SABME P"});
}

TEST_F(LapdStarting, SendsWhatWasQueuedOnceEstablished) {
  EXPECT_EQ(layer3_sends("setup"), Lines{});
  EXPECT_EQ(user_sends("UA F"), Lines{"I 0 0 setup"});
}

TEST_F(LapdStarting, TellsLayer3WhenItsMessageCannotBeSent) {
  layer3_sends("setup");
  after(4s);
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(counted(Counter::messages_dropped), 1U);
}

TEST_F(LapdStarting, DoesNotSpinAgainstAPeerThatRefuses) {
  layer3_reacts = [&] { entity.establish(0); };
  entity.establish(0);
  EXPECT_EQ(user_sends("DM F"), Lines{});
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(last_fault(), Fault::refused);
  EXPECT_EQ(after(1s), Lines{"SABME P"});
}

TEST_F(LapdStarting, NamesAFarEndThatIsAlsoTheNetwork) {
  for (int second = 0; second < 12; ++second) {
    EXPECT_EQ(user_sends("SABME F"), Lines{});
    after(1s);
    EXPECT_EQ(last_fault(), Fault::both_ends_network);
  }
  after(40s);
  EXPECT_EQ(last_fault(), Fault::no_answer_to_sabme);
}

TEST_F(LapdStarting, NamesATerminalThatExpectsABus) {
  EXPECT_EQ(user_sends("REQUEST 127"), Lines{});
  EXPECT_EQ(user_sends("64: SABME P"), Lines{});
  after(4s);
  EXPECT_EQ(last_fault(), Fault::terminal_expects_bus);
  EXPECT_EQ(entity.status().last_failure->count, 2U);
}

TEST_F(LapdEstablished, ServesOnlyTei0AndSapi0) {
  EXPECT_EQ(user_sends("1: SABME P"), Lines{});
  EXPECT_EQ(user_sends_octets(test::hex("40 01 7F")), Lines{});
  EXPECT_EQ(user_sends("UI setup"), Lines{});
  EXPECT_EQ(user_sends("XID P"), Lines{});
  EXPECT_EQ(counted(Counter::frames_ignored), 4U);
  EXPECT_EQ(layer3_hears(), Lines{});
  EXPECT_FALSE(entity.send(1, message_with("setup")));
  EXPECT_FALSE(entity.establish(1));
}

TEST_F(LapdEstablished, ComesBackAfterThePeerReleasesIt) {
  EXPECT_EQ(user_sends("DISC P"), Lines{"UA F"});
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(after(1s), Lines{"SABME P"});
}

TEST_F(LapdEstablished, HidesAResetThatLostNothing) {
  user_sends("I 0 0 setup");
  layer3_hears();
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(layer3_hears(), Lines{});
  EXPECT_EQ(layer3_sends("proceeding"), Lines{"I 0 0 proceeding"});
}

TEST_F(LapdEstablished, ReportsAResetThatLostAMessage) {
  layer3_sends("setup");
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(layer3_hears(), Lines{"established"});
  EXPECT_EQ(after(9s), Lines{});
}

TEST_F(LapdEstablished, IsReestablishedAfterEachErrorInEitherState) {
  const std::vector<std::pair<std::string, Fault>> errors{
      {"DM", Fault::peer_disconnected_mode},
      {"FRMR", Fault::frame_rejected},
      {"RR 5", Fault::sequence_error},
      {"RNR 5", Fault::sequence_error},
      {"REJ 5", Fault::sequence_error},
      {"I 0 5 setup", Fault::sequence_error},
      {"RR 0 extra", Fault::undefined_frame},
      {"UNKNOWN", Fault::undefined_frame},
      {"I 0 0 F setup", Fault::both_ends_network},
  };
  for (const Duration silence : {0s, 10s}) {
    for (const auto& [frame, fault] : errors) {
      after(silence);
      EXPECT_EQ(user_sends(frame), Lines{"SABME P"}) << frame;
      EXPECT_EQ(last_fault(), fault) << frame;
      user_sends("UA F");
    }
  }
}

TEST_F(LapdEstablished, RejectsAnInformationFieldLongerThanN201) {
  test::Bytes frame = test::hex("00 01 00 00");
  frame.resize(4 + n201, 'x');
  EXPECT_EQ(user_sends_octets(frame), Lines{"RR 1"});
  frame.push_back('x');
  EXPECT_EQ(user_sends_octets(frame), Lines{"SABME P"});
  EXPECT_FALSE(entity.send(0, test::Bytes(n201 + 1)));
  EXPECT_FALSE(entity.broadcast(test::Bytes(n201 + 1)));
}

TEST_F(LapdEstablished, OnlyNotesUnsolicitedResponses) {
  for (const char* frame : {"DM F", "RR 0 F", "UA F", "UA"}) {
    EXPECT_EQ(user_sends(frame), Lines{}) << frame;
  }
  EXPECT_EQ(counted(Counter::faults), 4U);
  EXPECT_EQ(state(), State::established);
}

TEST_F(LapdEstablished, TakesDmAsTheAnswerToAPoll) {
  after(10s);
  EXPECT_EQ(user_sends("DM F"), Lines{"SABME P"});
}

TEST_F(LapdEstablished, IsResetAndReleasedInTimerRecoveryToo) {
  after(10s);
  EXPECT_EQ(user_sends("UA F"), Lines{});
  EXPECT_EQ(user_sends("SABME P"), Lines{"UA F"});
  EXPECT_EQ(after(10s), Lines{"RR 0 P"});
  EXPECT_EQ(user_sends("DISC P"), Lines{"UA F"});
  EXPECT_EQ(layer3_hears(), Lines{"released"});
}

TEST_F(LapdEstablished, FollowsLayer1) {
  EXPECT_EQ(layer1_goes(Layer1::down), Lines{});
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(last_fault(), Fault::layer1_lost);
  EXPECT_FALSE(entity.send(0, message_with("setup")));
  EXPECT_EQ(user_sends("SABME P"), Lines{});
  EXPECT_EQ(clock.running(), 0U);
  EXPECT_EQ(layer1_goes(Layer1::up), Lines{"SABME P"});
}

TEST_F(LapdEstablished, PacesRequestsWhileLayer1IsDown) {
  layer3_reacts = [&] { entity.establish(0); };
  layer1_goes(Layer1::down);
  EXPECT_EQ(after(9s), Lines{});
  EXPECT_EQ(layer3_hears(), Lines(3, "released"));
  EXPECT_EQ(last_fault(), Fault::layer1_lost);
  EXPECT_EQ(layer1_goes(Layer1::up), Lines{"SABME P"});
}

class LapdReleasing : public LapdEstablished {
 protected:
  LapdReleasing() {
    entity.release(0);
    EXPECT_EQ(network_sends(), Lines{"DISC P"});
  }
};

TEST_F(LapdReleasing, EndsWithUa) {
  EXPECT_FALSE(entity.send(0, message_with("setup")));
  user_sends("UA");
  EXPECT_EQ(layer3_hears(), Lines{});
  user_sends("UA F");
  EXPECT_EQ(layer3_hears(), Lines{"released"});
}

TEST_F(LapdReleasing, EndsWithDm) {
  user_sends("DM");
  EXPECT_EQ(layer3_hears(), Lines{});
  user_sends("DM F");
  EXPECT_EQ(layer3_hears(), Lines{"released"});
}

TEST_F(LapdReleasing, AnswersCollidingCommands) {
  EXPECT_EQ(user_sends("DISC P"), Lines{"UA F"});
  EXPECT_EQ(user_sends("SABME P"), Lines{"DM F"});
  EXPECT_EQ(state(), State::awaiting_release);
}

TEST_F(LapdReleasing, GivesUpAfterN200Repeats) {
  EXPECT_EQ(after(4s), Lines(3, "DISC P"));
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(last_fault(), Fault::no_answer_to_disc);
}

}  // namespace
}  // namespace isdnx::lapd
