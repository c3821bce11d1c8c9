#include <cstdlib>

#include "services/call/timers.hpp"
#include "stack/q931/timers.hpp"
#include "tests/services/settings/files.hpp"

namespace isdnx::settings {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

TEST(Reading, GivesEveryOptionalKeyItsDefault) {
  const Settings read = settings_in(one_pbx);
  EXPECT_EQ(read.exchange, Exchange{});
  EXPECT_EQ(read.metrics.port, 0U);
  EXPECT_EQ(read.metrics.address, "127.0.0.1");
  EXPECT_FALSE(read.spans.at(0).dahdi);
  EXPECT_EQ(read.subscribers.at(0).profile, Profile::etsi);
  EXPECT_THAT(read.subscribers.at(0).services, ElementsAre(Subscription{Service::clip}));
  EXPECT_EQ(read.timers[q931::t303], 4s);
  EXPECT_THAT(problems_in(one_pbx), testing::IsEmpty());
}

TEST(Reading, TakesEverySection) {
  const Settings read = settings_in(one_pbx + R"(
routes = ["90"]
profile = "telefonica"
services = ["colp", { name = "cfu", numbers = ["915550142"], basic_services = ["data"] }]
[subscriber.acme.diversion]
notify_caller = "no"
[subscriber.acme.cug]
groups = [{ index = 7, interlock = "0262:65535", barred = "incoming" }]
preferential = 7
[exchange]
country_code = "49"
national_prefix = "0"
tone_zone = "de"
[span.far]
type = "e1"
dahdi = 3
[trunk.north]
spans = ["far"]
point_code = 100
peer_point_code = 16383
routes = ["40", "+33"]
[[tariff]]
prefix = "+"
setup_units = 3
seconds_per_unit = 7.5
[timers]
interdigit = 1.25
[voicemail]
number = "3311"
[telefonica]
register = [0x00, 0x64]
)");
  const Subscriber& acme = read.subscribers.at(0);
  EXPECT_THAT(acme.routes, ElementsAre("90"));
  EXPECT_EQ(acme.profile, Profile::telefonica);
  EXPECT_TRUE(acme.has(Service::cfu, "915550142", {BasicService::data}));
  EXPECT_FALSE(acme.has(Service::cfu, "915550143", {BasicService::data}));
  EXPECT_FALSE(acme.has(Service::cfu, "915550142", {BasicService::speech}));
  EXPECT_EQ(acme.diversion.notify_caller, NotifyCaller::no);
  EXPECT_EQ(acme.cug.groups.at(0).interlock, (Interlock{262, 65535}));
  EXPECT_EQ(read.exchange.tone_zone, "de");
  EXPECT_EQ(read.spans.at(1).dahdi, 3U);
  EXPECT_EQ(read.trunks.at(0).peer_point_code, 16383U);
  EXPECT_THAT(read.trunks.at(0).routes, ElementsAre("40", "+33"));
  EXPECT_THAT(read.tariffs, ElementsAre(Tariff{"+", 3, 7500ms}));
  EXPECT_EQ(read.timers[call::interdigit], 1250ms);
  EXPECT_EQ(read.voicemail.number, "3311");
  EXPECT_THAT(read.telefonica.register_type, ElementsAre(0x00, 0x64));
}

TEST(Reading, StartsRelativePathsAtTheFolderOfTheFile) {
  const Settings read = settings_in("[exchange]\nrun_dir = \"run/\"\nstate_dir = \"../state\"");
  EXPECT_EQ(read.exchange.run_dir, "/etc/lab/run");
  EXPECT_EQ(read.exchange.state_dir, "/etc/state");
}

TEST(Reading, SetsEveryTimerByItsName) {
  for (const TimerSpec* timer : all_timers()) {
    const Settings read =
        settings_in(one_pbx + "[timers]\n" + std::string{timer->name} + " = 0.25");
    EXPECT_EQ(read.timers[*timer], 250ms) << timer->name;
  }
}

TEST(Reading, KeepsTheOrderOfTheFile) {
  const Settings read =
      settings_in("[span.z]\ntype = 'bri'\n[span.10]\ntype = 't1'\n[span.a]\ntype = 'e1'");
  ASSERT_EQ(read.spans.size(), 3U);
  EXPECT_EQ(read.spans[0].name + read.spans[1].name + read.spans[2].name, "z10a");
}

TEST(Reading, LooksForTheFileInTheOptionThenInTheEnvironment) {
  unsetenv("ISDNX_CONFIG");
  EXPECT_EQ(choose_path(""), "/etc/isdnx/isdnx.toml");
  setenv("ISDNX_CONFIG", "lab.toml", 1);
  EXPECT_EQ(choose_path(""), "lab.toml");
  EXPECT_EQ(choose_path("given.toml"), "given.toml");
}

}  // namespace
}  // namespace isdnx::settings
