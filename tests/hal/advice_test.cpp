// What the operator is told about cards that the virtual machine cannot have, from a copy of what
// their drivers show in sysfs.
#include "hal/dahdi/advice.hpp"

#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "hal/cards.hpp"
#include "kernel-shim/control.hpp"
#include "tests/hal/support/hal_test.hpp"

namespace isdnx::test {
namespace {

using hal::LineState;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class CardAdvice : public testing::Test {
 protected:
  void put(const std::string& attribute, const std::string& value) const {
    const std::filesystem::path path = bus.root() / attribute;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << value << '\n';
  }

  void set_channel(unsigned position, const std::string& signalling) const {
    put(fmt::format("dahdi_channels/devices/dahdi!chan!002!{:03}/sig", position), signalling);
  }

  // Span 2, whose first channel is number 32.
  void install(const std::string& type, unsigned channels, const std::string& signalling) const {
    const std::string span = "dahdi_spans/devices/span-2/";
    put(span + "spantype", type);
    put(span + "lineconfig", "CCS/HDB3/CRC4");
    put(span + "basechan", "32");
    put(span + "channels", std::to_string(channels));
    for (unsigned position = 1; position <= channels; ++position) {
      set_channel(position, signalling);
    }
  }

  std::string advice(SpanType type, unsigned number = 2,
                     hal::Signalling signalling = hal::Signalling::lapd) const {
    return hal::card_advice({"office", type, number, signalling}, shim::Sysfs(bus.root()))
        .value_or("none");
  }

  ScratchFolder bus;
};

TEST_F(CardAdvice, FollowsTheWayFromNoDriverToASpan) {
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("DAHDI is not loaded"));
  std::filesystem::create_directories(bus.root() / "dahdi_spans/devices");
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("load the card's driver"));
  put("dahdi_devices/devices/pci:0000:01:00.0/span_count", "1");
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("dahdi_span_assignments auto"));
  install("E1", 31, "Unconfigured");
  EXPECT_THAT(advice(SpanType::e1, 1), HasSubstr("set dahdi to one of 2 (E1)"));
}

TEST_F(CardAdvice, GivesTheLinesOfSystemConfForEachType) {
  install("E1", 31, "Unconfigured");
  EXPECT_THAT(advice(SpanType::e1),
              HasSubstr("put span=2,0,0,ccs,hdb3,crc4, bchan=32-46,48-62 and dchan=47 in"));
  EXPECT_THAT(advice(SpanType::e1, 2, hal::Signalling::mtp2), HasSubstr("mtp2=47"));
  install("T1", 24, "Unconfigured");
  EXPECT_THAT(advice(SpanType::t1), HasSubstr("span=2,0,0,esf,b8zs, bchan=32-54 and dchan=55"));
  install("BRI_TE", 3, "Unconfigured");
  EXPECT_THAT(advice(SpanType::bri),
              HasSubstr("span=2,0,0,ccs,ami,nt,term, bchan=32-33 and hardhdlc=34"));
}

TEST_F(CardAdvice, NamesAChannelWithTheWrongSignalling) {
  install("E1", 31, "Clear");
  EXPECT_THAT(advice(SpanType::e1), AllOf(HasSubstr("channel 47, a D"), HasSubstr("dchan=47")));
  set_channel(16, "MTP2");
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("is MTP2"));
  EXPECT_EQ(advice(SpanType::e1, 2, hal::Signalling::mtp2), "none");
  set_channel(16, "Hardware-assisted HDLC");
  EXPECT_EQ(advice(SpanType::e1), "none");
  set_channel(5, "CAS");
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("channel 36, a B channel of span 2, is CAS"));
}

TEST_F(CardAdvice, NoticesTheWrongTypeFramingOrSide) {
  install("E1", 31, "Clear");
  EXPECT_THAT(advice(SpanType::t1), AllOf(HasSubstr("is E1 with 31"), HasSubstr("span-types")));
  put("dahdi_spans/devices/span-2/lineconfig", "HDB3");
  EXPECT_THAT(advice(SpanType::e1), HasSubstr("not framed for ISDN"));

  install("BRI_TE", 3, "Clear");
  set_channel(3, "Hardware-assisted HDLC");
  EXPECT_THAT(advice(SpanType::bri_ptmp), AllOf(HasSubstr("needs NT"), HasSubstr("jumper")));
  put("dahdi_spans/devices/span-2/spantype", "BRI_NT");
  EXPECT_EQ(advice(SpanType::bri_ptmp), "none");
}

TEST(CardAlarms, AreFaultsOnAPrimaryAccessAndRestOnABasicOne) {
  EXPECT_EQ(hal::layer1_from(0, SpanType::e1).state, LineState::up);
  for (const int alarm : {DAHDI_ALARM_RED, DAHDI_ALARM_YELLOW, DAHDI_ALARM_BLUE}) {
    const hal::Layer1 primary = hal::layer1_from(alarm, SpanType::t1);
    EXPECT_EQ(primary.state, LineState::alarm);
    EXPECT_THAT(primary.reason, HasSubstr(shim::alarm_names(alarm).at(0) + " alarm"));
    EXPECT_EQ(hal::layer1_from(alarm, SpanType::bri).state, LineState::idle);
  }
  EXPECT_EQ(hal::layer1_from(DAHDI_ALARM_NOTOPEN, SpanType::bri).state, LineState::alarm);
  EXPECT_THAT(shim::alarm_names(DAHDI_ALARM_RED | DAHDI_ALARM_LOS),
              ElementsAre("red", "loss of signal"));
}

TEST(CardSlips, AreReadFromProc) {
  std::istringstream file("Span 1: TE4/0/1\n\tCRC4 error count: 3\n\tTiming slips: 42\n");
  EXPECT_EQ(shim::timing_slips_in(file), 42U);
}

}  // namespace
}  // namespace isdnx::test
