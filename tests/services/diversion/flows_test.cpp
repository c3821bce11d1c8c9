// Q.732.2 figures 2-1 to 2-32: a call from the east is diverted by carol to the west.

#include "stack/core/number.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/service_indicators.hpp"
#include "stack/isup/values.hpp"
#include "tests/services/interworking/isup/crossroads.hpp"
#include "tests/services/support/components.hpp"

namespace isdnx::test {
namespace {

using Messages = std::vector<std::string>;

enum class Trigger {
  unconditional,
  network_busy,
  user_busy,
  no_reply,
  deflect_alerting,
  deflect_at_once
};

struct Flow {
  int figure;
  Trigger trigger;
  DiversionReason reason;
  bool retains = false;  // option A
  bool succeeds = true;
  bool early = false;

  bool alerts() const {
    return trigger == Trigger::no_reply || trigger == Trigger::deflect_alerting;
  }
  bool is_offered() const { return trigger > Trigger::network_busy; }
};

void PrintTo(const Flow& flow, std::ostream* out) { *out << "Figure2_" << flow.figure; }

std::vector<Flow> figures() {
  using enum Trigger;
  using Reason = DiversionReason;
  std::vector<Flow> all{
      {1, unconditional, Reason::unconditional},
      {2, network_busy, Reason::busy},
      {3, user_busy, Reason::busy},
      {4, no_reply, Reason::no_reply, true},
      {5, no_reply, Reason::no_reply},
      {6, deflect_alerting, Reason::deflection_alerting},
      {7, deflect_alerting, Reason::deflection_alerting, true},
      {8, deflect_at_once, Reason::deflection_immediate},
  };
  for (std::size_t index = 8; index < 32; ++index) {
    Flow flow = all[index % 8];
    flow.figure = static_cast<int>(index) + 1;
    flow.succeeds = index / 8 % 2 == 0;
    flow.early = index >= 16;
    all.push_back(flow);
  }
  return all;
}

// What a figure would write on the arrow.
std::string caption(const isup::Message& message) {
  using namespace isup;
  const ParameterList& has = message.parameters;
  std::string text{name_of(message.type)};
  const bool alerting = message.type == MessageType::acm
                            ? has.get_or_zero<BackwardIndicators>().status == CalledStatus::free
                            : has.get_or_zero<EventInformation>().event == Event::alerting;
  text += alerting ? " alerting" : "";
  text += has.get_or_zero<OptionalBackwardIndicators>().diversion_may_occur ? " may-divert" : "";
  if (const auto information = has.get<DiversionInformation>()) {
    text += fmt::format(" diverted({})", name_of(information->reason));
  }
  if (const auto cause = has.get<CauseIndicators>()) {
    text += fmt::format(" {}", static_cast<int>(cause->cause.value));
  }
  return text;
}

class DiversionFlow : public Crossroads, public testing::WithParamInterface<Flow> {
 protected:
  void SetUp() override {
    with({.carol = "services = ['cfu', 'cfb', 'cfnr', 'cd']",
          .rest = fmt::format("[diversion]\nretention = '{}'\nacm = '{}'\n",
                              flow.retains ? 'A' : 'B', flow.early ? "early" : "late")});
  }

  Messages sent_back() {
    Messages all;
    for (IsupReceived next = east.receives(); !next.octets.empty(); next = east.receives()) {
      const isup::Message message = next.parsed().message;
      all.push_back(caption(message));
      if (message.parameters.has(Code::diversion_information)) {
        EXPECT_THAT(next, testing::AllOf(With(Code::notification, "fb"),
                                         With(Code::redirection_number, address(3, 0x10, western)),
                                         testing::Not(Without(Code::parameter_compatibility))));
      }
    }
    return all;
  }

  void call_and_divert() {
    using enum Trigger;
    if (flow.trigger <= no_reply) {
      const std::array kinds{store::Kind::cfu, store::Kind::cfb, store::Kind::cfb,
                             store::Kind::cfnr};
      forward(exchange, carols, kinds.at(static_cast<std::size_t>(flow.trigger)), western);
    }
    if (flow.trigger == network_busy) {
      carol.dials(alices);
      carol.dials(alices);
    }
    east.dials(carols);
    if (flow.is_offered()) {
      carol.receives(setup);
      carol.sends(flow.alerts() ? alerting : call_proceeding);
    }
    if (flow.trigger == user_busy) {
      carol.hangs_up(17);
    } else if (flow.trigger == no_reply) {
      elapse(20s);
    } else if (flow.is_offered()) {
      carol.sends(facility, deflection_to(western));
    }
  }

  // 2.5.2.5.1.2 c and d.
  Messages before_the_new_destination_replies() const {
    Messages expected;
    const auto add = [&expected](const std::string& what) {
      expected.push_back((expected.empty() ? "ACM" : "CPG") + what);
    };
    if (flow.early && flow.is_offered()) {
      add(" may-divert");
    }
    if (flow.alerts()) {
      add(" alerting may-divert");
    }
    if (!flow.retains) {
      add(diverted);
    }
    return expected;
  }

  const Flow flow = GetParam();
  const std::string diverted = fmt::format(" diverted({})", name_of(flow.reason));
};

TEST_P(DiversionFlow, RunsAsTheTextSays) {
  call_and_divert();
  EXPECT_THAT(west.receives(),
              IsIsup("IAM",
                     With(Code::redirection_information,
                          fmt::format("03 {}1", static_cast<int>(flow.reason))),
                     With(Code::redirecting_number, address(3, 0x10, carols)),
                     With(Code::original_called_number, address(3, 0x10, carols))));
  EXPECT_EQ(sent_back(), before_the_new_destination_replies());
  if (flow.alerts()) {
    EXPECT_THAT(east.channel().hears, testing::HasSubstr("ringing"));
    EXPECT_EQ(carol.is_cleared().octets.empty(), flow.retains);
  }

  if (flow.succeeds) {
    west.alerts();
    EXPECT_EQ(sent_back(), Messages{"CPG alerting" + (flow.retains ? diverted : "")});
    EXPECT_THAT(east.channel().hears, testing::HasSubstr("west"));
    if (flow.retains) {
      EXPECT_THAT(carol.is_cleared(), Because(31));
    }
    west.answers();
    EXPECT_EQ(sent_back(), Messages{"ANM"});
    return;
  }
  west.releases(17);
  if (flow.retains) {
    EXPECT_EQ(sent_back(), Messages{});
    carol.answers();
  }
  EXPECT_EQ(sent_back(), Messages{flow.retains ? "ANM" : "REL 17"});
}

INSTANTIATE_TEST_SUITE_P(Q732, DiversionFlow, testing::ValuesIn(figures()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace isdnx::test
