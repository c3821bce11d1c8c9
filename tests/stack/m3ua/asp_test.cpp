#include "stack/m3ua/asp.hpp"

#include <gmock/gmock.h>

#include <utility>

#include "stack/m3ua/describe.hpp"
#include "stack/m3ua/timers.hpp"
#include "tests/support/isup_user.hpp"
#include "tests/support/tshark.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::m3ua {
namespace {

using Words = std::vector<std::string>;

// Point 1, in routing context 7, with a route to point 2.
class M3uaAsp : public testing::Test, public test::VirtualTime, Association {
 protected:
  M3uaAsp() {
    route.attach(&isup);
    EXPECT_EQ(after(0s), Words{"connect"});
  }

  Words connected() {
    asp.handle_connected(3);
    return after(0s);
  }
  Words gateway_sends(Octets message) {
    asp.handle_message(message);
    return after(0s);
  }
  Words gateway_sends(const Writer& message) { return gateway_sends(message.octets()); }
  Words gateway_sends(Kind kind) { return gateway_sends(Writer{kind}); }
  Words gateway_sends(Kind kind, Tag tag, std::uint32_t value) {
    return gateway_sends(Writer{kind}.add(tag, value));
  }
  Words gateway_says(Kind kind, std::uint32_t point_code) {
    return gateway_sends(kind, Tag::affected_point_code, point_code);
  }
  Words gateway_notifies(Notice notice) {
    return gateway_sends(Kind::notify, Tag::status, static_cast<std::uint32_t>(notice));
  }
  Words data_from(mtp::PointCode origin, std::uint32_t context = 7) {
    return gateway_sends(Writer{Kind::data}
                             .add(Tag::routing_context, context)
                             .add({mtp::Network::national, mtp::UserPart::isup, 1, origin, 0,
                                   test::numbered_message(5)}));
  }
  Words after(Duration duration) {
    elapse(duration);
    return std::exchange(done_, {});
  }
  void activate() {
    EXPECT_EQ(connected(), Words{"ASPUP"});
    EXPECT_EQ(gateway_sends(Kind::up_ack), Words{"ASPAC context 7"});
    EXPECT_EQ(gateway_sends(Kind::active_ack), Words{"DAUD point code 2"});
  }
  void resume() {
    activate();
    gateway_says(Kind::dava, 2);
    EXPECT_EQ(isup.hears(), Words{"resume"});
  }
  std::string last_failure() const {
    const Failure failure = asp.status().last_failure.value();
    return std::string{failure.what.view()} + ": " + std::string{failure.why.view()};
  }

  Asp asp{environment, {log, "gateway"}, {7, 42, TrafficMode::loadshare}, *this};
  Route route{environment, {log, "trunk"}, asp, {1, 2, mtp::Network::national}};
  test::IsupUser isup;
  std::vector<test::Bytes> messages;
  std::vector<unsigned> streams;
  bool has_room = true;

 private:
  void connect() override { done_.emplace_back("connect"); }
  void abort() override { done_.emplace_back("abort"); }
  bool send(unsigned stream, Octets message) override {
    if (has_room) {
      test::witness(test::Protocol::m3ua, message);
      const Description words = describe(message);
      done_.push_back(words.message + (words.summary.empty() ? "" : " ") + words.summary);
      messages.emplace_back(message.begin(), message.end());
      streams.push_back(stream);
    }
    return has_room;
  }

  Words done_;
};

TEST_F(M3uaAsp, SendsWhatTsharkReadsAsMeant) {
  resume();
  EXPECT_TRUE(route.transfer(5, test::numbered_message(21)));
  EXPECT_EQ(
      test::tshark_fields(test::Protocol::m3ua, messages,
                          {"m3ua.asp_identifier", "m3ua.traffic_mode_type", "m3ua.routing_context",
                           "m3ua.protocol_data_opc", "m3ua.protocol_data_dpc",
                           "m3ua.protocol_data_ni", "m3ua.protocol_data_sls", "isup.cic"}),
      (Words{"42\t\t\t\t\t\t\t", "\t2\t7\t\t\t\t\t", "\t\t7\t\t\t\t\t", "\t\t7\t1\t2\t2\t5\t21"}));
  EXPECT_THAT(streams, testing::ElementsAre(0, 0, 0, 2));
  EXPECT_EQ(to_hex(isup_payload(messages.back()).value()), "15 00 13");
}

TEST_F(M3uaAsp, RepeatsItsRequestsAfterTAck) {
  connected();
  EXPECT_EQ(after(1999ms), Words{});
  EXPECT_EQ(after(1ms), Words{"ASPUP"});
  EXPECT_THAT(last_failure(), testing::StartsWith("no answer to ASPUP"));
  gateway_sends(Kind::up_ack);
  EXPECT_EQ(gateway_sends(Kind::error, Tag::error_code, 0x19), Words{});
  EXPECT_EQ(after(2s), Words{"ASPAC context 7"});
  EXPECT_EQ(last_failure(), "refused by the gateway: invalid routing context");
}

TEST_F(M3uaAsp, KeepsTryingToConnectAndLogsItOnce) {
  for (int attempt = 0; attempt < 20; ++attempt) {
    asp.handle_closed("refused");
    EXPECT_EQ(after(1999ms), Words{});
    EXPECT_EQ(after(1ms), Words{"connect"});
  }
  EXPECT_EQ(log.warnings, Words{"gateway: M3UA: cannot connect: refused"});
  EXPECT_EQ(after(32s), (Words{"abort", "connect"}));
}

TEST_F(M3uaAsp, PausesWithTheAssociationAndComesBack) {
  resume();
  asp.handle_closed("aborted");
  EXPECT_EQ(isup.hears(), Words{"pause"});
  EXPECT_FALSE(route.transfer(0, test::numbered_message(1)));
  EXPECT_EQ(after(2s), Words{"connect"});
  resume();
}

TEST_F(M3uaAsp, GivesUpAGatewayThatMissesTwoHeartbeats) {
  resume();
  EXPECT_EQ(after(20s), Words(2, "BEAT"));
  gateway_sends(Kind::beat_ack);
  EXPECT_EQ(after(30s), (Words{"BEAT", "BEAT", "abort"}));
  EXPECT_EQ(isup.hears(), Words{"pause"});
}

TEST_F(M3uaAsp, EchoesAHeartbeat) {
  connected();
  gateway_sends(test::hex("01 00 03 03 00 00 00 10 00 09 00 07 'abc' 00"));
  EXPECT_EQ(messages.back(), test::hex("01 00 03 06 00 00 00 10 00 09 00 07 'abc' 00"));
}

TEST_F(M3uaAsp, TakesAnUnansweredAuditForAvailability) {
  activate();
  after(1999ms);
  EXPECT_FALSE(route.available());
  after(1ms);
  EXPECT_EQ(isup.hears(), Words{"resume"});
}

TEST_F(M3uaAsp, AuditsAnUnavailableDestination) {
  resume();
  gateway_says(Kind::duna, 3);
  EXPECT_EQ(isup.hears(), Words{});
  gateway_says(Kind::duna, 0x01000003);
  EXPECT_EQ(isup.hears(), Words{"pause"});
  EXPECT_THAT(after(20s), testing::Contains("DAUD point code 2").Times(2));
  gateway_says(Kind::drst, 2);
  EXPECT_EQ(isup.hears(), Words{"resume"});
}

TEST_F(M3uaAsp, PassesOnCongestionAndUnavailableUsers) {
  resume();
  gateway_says(Kind::scon, 2);
  for (const std::uint32_t user_cause : {0x00010005, 0x00010003}) {
    gateway_sends(
        Writer{Kind::dupu}.add(Tag::affected_point_code, 2).add(Tag::user_cause, user_cause));
  }
  EXPECT_EQ(isup.hears(), (Words{"congested", "user part unequipped"}));
}

TEST_F(M3uaAsp, HandsDataToTheRouteOfItsOrigin) {
  data_from(2);
  activate();
  test::IsupUser other_isup;
  Route other{environment, {log, "other"}, asp, {1, 3, mtp::Network::national}};
  other.attach(&other_isup);
  EXPECT_EQ(after(0s), Words{"DAUD point code 3"});
  data_from(3);
  data_from(4);
  EXPECT_EQ(data_from(2, 8), Words{"ERR invalid routing context"});
  EXPECT_EQ(other_isup.hears(), Words{"resume"});
  EXPECT_EQ(other_isup.received, std::vector<unsigned>{5});
  EXPECT_EQ(isup.received.size(), 0U);
  EXPECT_EQ(asp.status().counters[Counter::messages_discarded], 2U);
}

TEST_F(M3uaAsp, ClimbsBackAfterTheGatewayPutsItDown) {
  resume();
  for (const Kind kind : {Kind::inactive_ack, Kind::up_ack}) {
    gateway_sends(kind);
    EXPECT_EQ(after(2s), Words{"ASPAC context 7"});
    gateway_sends(Kind::active_ack);
  }
  gateway_sends(Kind::down_ack);
  data_from(2);
  EXPECT_EQ(after(2s), Words{"ASPUP"});
  EXPECT_EQ(isup.hears(), Words{"pause"});
}

TEST_F(M3uaAsp, StandsByWhileAnotherAspIsActive) {
  resume();
  gateway_notifies(Notice::alternate_active);
  EXPECT_EQ(isup.hears(), Words{"pause"});
  EXPECT_EQ(after(5s), Words{});
  EXPECT_EQ(gateway_notifies(Notice::server_active), Words{});
  EXPECT_EQ(gateway_notifies(Notice::server_pending), Words{"ASPAC context 7"});
}

TEST_F(M3uaAsp, QueuesUpToABoundWhileTheKernelHasNoRoom) {
  resume();
  has_room = false;
  for (std::size_t count = 0; count < Asp::most_queued; ++count) {
    ASSERT_TRUE(route.transfer(0, test::numbered_message(1)));
  }
  EXPECT_FALSE(route.transfer(0, test::numbered_message(1)));
  has_room = true;
  EXPECT_EQ(after(5ms).size(), Asp::most_queued);
}

TEST_F(M3uaAsp, AnswersBadMessagesWithTheirErrors) {
  resume();
  const std::vector<std::pair<const char*, const char*>> cases{
      {"02 00 03 03 00 00 00 08", "invalid version"},
      {"01 00 03", "protocol error"},
      {"01 00 03 03 00 00 00 0C", "protocol error"},
      {"01 00 09 01 00 00 00 08", "unsupported message class"},
      {"01 00 03 09 00 00 00 08", "unsupported message type"},
      {"01 00 03 03 00 00 00 0C 00 09 00 08", "parameter field error"},
      {"01 00 03 03 00 00 00 0C 00 09 00 00", "parameter field error"},
      {"01 00 01 01 00 00 00 08", "missing parameter"},
      {"01 00 02 01 00 00 00 08", "missing parameter"}};
  for (const auto& [message, error] : cases) {
    EXPECT_EQ(gateway_sends(test::hex(message)), Words{std::string{"ERR "} + error}) << message;
  }
  for (const Kind kind : {Kind::up, Kind::down, Kind::active, Kind::inactive, Kind::daud}) {
    EXPECT_EQ(gateway_sends(kind), Words{"ERR unexpected message"});
  }
  EXPECT_EQ(gateway_sends(test::hex("01 00 00 00 00 00 00 0C")), Words{});
  EXPECT_TRUE(route.available());
}

}  // namespace
}  // namespace isdnx::m3ua
