#include <gtest/gtest.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <utility>

#include "stack/mtp/timers.hpp"
#include "tests/stack/mtp/point.hpp"

extern "C" {
#include <libss7.h>
}

// ss7_destroy leaves the links behind.
extern "C" const char* __lsan_default_suppressions() { return "leak:libss7"; }

namespace isdnx::mtp {
namespace {

// libss7 reads the real clock, so its timers are never run: it proves until it hears a FISU.
class AgainstLibss7 : public testing::TestWithParam<int>, public test::VirtualTime {
 protected:
  AgainstLibss7() {
    ss7_set_message([](ss7* /*stack*/, char* /*text*/) {});
    ss7_set_error([](ss7* /*stack*/, char* /*text*/) {});
    ss7_set_call_null([](ss7* /*stack*/, isup_call* /*call*/, int /*lock*/) {});
    socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK, 0, ends_.data());
    ss7_set_pc(theirs_, 2);
    ss7_set_network_ind(theirs_, SS7_NI_NAT);
    ss7_add_link(theirs_, GetParam(), ends_[1], 0, 1);
    ss7_start(theirs_);
    ours.wires[0].far_end = [this](Octets unit) { pass_to_libss7(unit); };
    ours.set_lines(true);
  }
  void TearDown() override {
    ss7_destroy(theirs_);
    close(ends_[0]);
    close(ends_[1]);
  }

  void run(Duration duration) {
    for (const Instant end = clock.now() + duration; clock.now() < end; elapse(1ms)) {
      if ((ss7_pollflags(theirs_, ends_[1]) & POLLOUT) != 0) {
        ss7_write(theirs_, ends_[1]);
        std::array<Octet, 512> buffer{};
        const auto size = static_cast<std::size_t>(read(ends_[0], buffer.data(), buffer.size()));
        ours.set->link(0).handle_unit({buffer.data(), size - 2});
      }
    }
  }

  // libss7 acknowledges each blocking message, by number.
  void expect_answers(unsigned count) {
    std::vector<unsigned> sent;
    for (unsigned number = 1; number <= count; ++number) {
      EXPECT_TRUE(ours.set->transfer(number % 16, test::numbered_message(number)));
      sent.push_back(number);
    }
    run(5s);
    EXPECT_EQ(std::exchange(ours.isup.received, {}), sent);
  }

  Point ours{environment, {{1, 2, Network::national}, 2}, 1};

 private:
  void pass_to_libss7(Octets unit) {
    test::Bytes with_fcs{unit.begin(), unit.end()};
    with_fcs.resize(unit.size() + 2);
    ASSERT_GT(write(ends_[0], with_fcs.data(), with_fcs.size()), 0);
    ss7_read(theirs_, ends_[1]);
    while (const ss7_event* event = ss7_check_event(theirs_)) {
      if (event->e == ISUP_EVENT_BLO) {
        isup_bla(theirs_, event->blo.call);
        isup_free_call(theirs_, event->blo.call);
      }
    }
  }

  ss7* theirs_ = ss7_new(SS7_ITU);
  std::array<int, 2> ends_{};
};

TEST_P(AgainstLibss7, CarriesIsupBothWaysAndAgainAfterAFailure) {
  run(1s);
  ASSERT_EQ(ours.isup.hears(), Words{"resume"});
  expect_answers(300);

  for (int count = 0; count < 64; ++count) {
    ours.set->link(0).handle_damaged_unit();
  }
  run(2s);
  ASSERT_EQ(ours.isup.hears(), (Words{"pause", "resume"}));
  expect_answers(10);
}

TEST_P(AgainstLibss7, RepeatsWhatTheLineLost) {
  run(1s);
  unsigned count = 0;
  ours.wires[0].loses = [&](Octets unit) { return unit.size() > 3 && ++count % 41 == 0; };
  expect_answers(100);
  EXPECT_GT(ours.set->status().links[0].counters[LinkCounter::retransmissions], 0U);
}

INSTANTIATE_TEST_SUITE_P(ChangesOnlyAndSteadyStream, AgainstLibss7,
                         testing::Values(SS7_TRANSPORT_DAHDIMTP2, SS7_TRANSPORT_DAHDIDCHAN));

}  // namespace
}  // namespace isdnx::mtp
