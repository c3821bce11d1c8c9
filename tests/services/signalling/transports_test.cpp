#include "services/signalling/transports.hpp"

#include <gmock/gmock.h>

#include <deque>

#include "services/settings/load.hpp"
#include "stack/m3ua/message.hpp"
#include "tests/services/support/fake_span.hpp"
#include "tests/support/isup_user.hpp"
#include "tests/support/tshark.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::signalling {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

struct FakeSctp : hal::Sctp {
  struct Opened {
    hal::SctpEndpoints endpoints;
    hal::AssociationListener* listener;
    std::vector<test::Bytes> sent = {};
  };

  struct End : hal::Association {
    explicit End(Opened& record) : opened{record} {}
    ~End() override { opened.listener = nullptr; }
    void connect() override { opened.sent.clear(); }
    void abort() override { opened.sent.clear(); }
    bool send(unsigned /*stream*/, Octets message) override {
      test::witness(test::Protocol::m3ua, message);
      opened.sent.emplace_back(message.begin(), message.end());
      return true;
    }
    Opened& opened;
  };

  std::unique_ptr<hal::Association> open(const hal::SctpEndpoints& endpoints,
                                         hal::AssociationListener& listener) override {
    return std::make_unique<End>(all.emplace_back(Opened{endpoints, &listener}));
  }

  std::deque<Opened> all;
};

settings::Loaded load_trunk(const std::string& keys) {
  return settings::load_text("[span.a]\ntype = 'e1'\n[trunk.t]\nspans = ['a']\n" + keys);
}

class TrunkTransport : public testing::Test, public test::VirtualTime {
 protected:
  std::unique_ptr<Transport> open(const std::string& keys, test::FakeSpan& span) {
    return transports.open(load_trunk(keys).settings.value().trunks.at(0), {&span},
                           [this](std::size_t, hal::LineState state) { changes.push_back(state); });
  }
  void join_spans() {
    for (auto [from, to] : {std::pair{&here, &there}, std::pair{&there, &here}}) {
      from->receivers.emplace_back([far = to](Octets unit) {
        test::witness(test::Protocol::mtp2, unit);
        far->inject(unit);
      });
      from->set_state(hal::LineState::up);
    }
  }

  test::FakeSpan here{clock, "here", hal::SpanType::e1};
  test::FakeSpan there{clock, "there", hal::SpanType::e1};
  FakeSctp sctp;
  Transports transports{environment, &sctp};
  std::vector<hal::LineState> changes;
};

TEST_F(TrunkTransport, RunsALinkOnASpanThatIsAlreadyUpAndShowsItsFailure) {
  join_spans();
  const auto near = open("point_code = 1\npeer_point_code = 2", here);
  const auto far = open("point_code = 2\npeer_point_code = 1", there);
  test::IsupUser isup;
  far->service().attach(&isup);
  elapse(1s);
  EXPECT_TRUE(near->service().transfer(1, test::numbered_message(1)));
  elapse(0s);
  EXPECT_THAT(isup.received, ElementsAre(1));
  EXPECT_EQ(near->status().links.at(0).state, "in service");

  here.set_state(hal::LineState::alarm);
  const Status status = near->status();
  EXPECT_THAT(changes, ElementsAre(hal::LineState::alarm));
  EXPECT_EQ(status.route, "no link");
  EXPECT_EQ(status.links.at(0).over, "here");
  EXPECT_EQ(status.links.at(0).last_failure.value().what, "line down");
}

TEST_F(TrunkTransport, TestsItsLinksAgainstTheTransferPoint) {
  join_spans();
  const auto near = open("point_code = 1\npeer_point_code = 2\nadjacent_point_code = 9", here);
  const auto far = open("point_code = 9\npeer_point_code = 1", there);
  elapse(1s);
  EXPECT_TRUE(near->service().available());
}

TEST_F(TrunkTransport, SharesAnAssociationAmongTrunksWithOneGateway) {
  const std::string gateway =
      "\nm3ua = { address = '::1', local_port = 2906, routing_context = 7, asp_identifier = 3, "
      "traffic_mode = 'loadshare' }";
  auto first = open("point_code = 1\npeer_point_code = 2" + gateway, here);
  auto second = open("point_code = 1\npeer_point_code = 3" + gateway, there);
  ASSERT_EQ(sctp.all.size(), 1U);
  FakeSctp::Opened& association = sctp.all[0];
  EXPECT_EQ(association.endpoints.local_port, 2906);
  elapse(0s);
  association.listener->on_connected(2);
  association.listener->on_message(m3ua::Writer{m3ua::Kind::up_ack}.octets());
  EXPECT_THAT(association.sent,
              ElementsAre(test::hex("01 00 03 01 00 00 00 10  00 11 00 08 00 00 00 03"),
                          test::hex("01 00 04 01 00 00 00 18  00 0B 00 08 00 00 00 02"
                                    "00 06 00 08 00 00 00 07")));

  first.reset();
  association.listener->on_closed("aborted");
  const LinkStatus link = second->status().links.at(0);
  EXPECT_EQ(link.over, "[::1]:2905");
  EXPECT_EQ(link.last_failure.value().likely_cause, "aborted");
  second.reset();
  EXPECT_EQ(association.listener, nullptr);
}

TEST(TransportSettings, AreRefusedWithTheReason) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"m3ua = { port = 2905 }", "address"},
      {"m3ua = { address = 'stp.example' }", "an IP address in digits"},
      {"m3ua = { address = '::1', local_address = '127.0.0.1' }", "both be IPv4 or both IPv6"},
      {"m3ua = { address = '::1' }\nadjacent_point_code = 9", "`m3ua` replaces them"},
      {"adjacent_point_code = 1", "also our own"},
      {"m3ua = { address = '::1' }\n[span.b]\ntype = 'e1'\n[trunk.u]\nspans = ['b']\nfirst_cic = "
       "33\n"
       "point_code = 1\npeer_point_code = 2\nm3ua = { address = '::1' }",
       "list all the spans in one trunk"}};
  for (const auto& [keys, reason] : cases) {
    const settings::Loaded loaded = load_trunk("point_code = 1\npeer_point_code = 2\n" + keys);
    EXPECT_FALSE(loaded.settings) << keys;
    EXPECT_THAT(to_string(loaded.problems), HasSubstr(reason));
  }
}

}  // namespace
}  // namespace isdnx::signalling
