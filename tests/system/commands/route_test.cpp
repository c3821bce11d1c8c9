#include "tests/system/commands/transcript.hpp"

namespace isdnx::test {
namespace {

constexpr std::string_view more_parties = R"(
[span.bank]
type = "bri"

[span.ss7]
type = "e1"

[subscriber.bank]
spans = ["bank"]
numbers = ["915550300", "9155503xx"]
ddi_digits = 2
services = ["clip-override", "hotline-immediate", "aoc-e"]

[trunk.abroad]
spans = ["ss7"]
point_code = 1
peer_point_code = 2
network = "international"
routes = ["+"]

[[tariff]]
prefix = "+"
setup_units = 3
seconds_per_unit = 10
)";

class RouteCommand : public Transcript {
 protected:
  const std::string configuration = std::string{office_and_home}.append(more_parties);
};

TEST_F(RouteCommand, NeedsNoDaemon) {
  exchange.configure(configuration);
  expect(R"(
$ isdnx route 915550123 '91 555 03 07' --withhold
From:                subscriber acme
Calling:             915550123
Screening:           user provided, verified
Called:              915550307
Result:              goes to 915550307 at subscriber bank
Destination:         subscriber bank
Called sent:         07 (type unknown)
Calling sent:        915550123 (type national, restricted)
Connected returned:  915550300 (type national)
Units:               free
If busy:             fails with cause 17, user busy
If no reply:         rings until the caller gives up, or T301 ends it
Lines now:           isdnxd is not running

Services:
SERVICE        EFFECT
clir           the calling number is restricted
clip-override  the calling number is shown although restricted
colp           the caller is shown who answers
$ isdnx route bank 0049301234
From:          subscriber bank
Calling:       915550300
Screening:     network provided
Called:        +49301234
Result:        goes to +49301234 at trunk abroad
Destination:   trunk abroad
Called sent:   49301234 (type international)
Calling sent:  34915550300 (type international)
Units:         3 at the answer, and 1 more every 10 s
Lines now:     isdnxd is not running

Services:
SERVICE  EFFECT
aoc-e    the caller is told the charge at the end
$ isdnx route abroad 915550200 --calling +49301234 | grep sent
Called sent:         915550200 (type national)
Calling sent:        0049301234 (type unknown)
$ isdnx route office 917
From:       subscriber acme
Calling:    915550100
Screening:  network provided
Called:     917
Result:     fails with cause 1, unallocated number
Cause:      1
$ isdnx route office 91555 | grep Result
Result:     fails with cause 28, invalid number format or incomplete number
$ isdnx route ofice 917
isdnx: no subscriber or trunk has the name, span or number "ofice"; did you mean "office"?
[exit 1]
$ isdnx route office 91x
isdnx: "91x" is not a telephone number of 1 to 20 digits
[exit 2]
)");
}

TEST_F(RouteCommand, FollowsForwardingsAsARealCallDoesAndPlacesNone) {
  start(configuration);
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri_ptmp);
  isdnx({"forward", "set", "915550200", "cfu", "915550201"});
  isdnx({"forward", "set", "915550201", "cfb", "0049301234"});
  isdnx({"forward", "set", "915550201", "cfnr", "915550199"});
  isdnx({"hotline", "set", "915550300", "915550100"});
  expect(R"(
$ isdnx route office 915550200
From:                subscriber acme
Calling:             915550100
Screening:           network provided
Called:              915550200
Result:              goes to 915550201 at subscriber garcia, by cfu
Destination:         subscriber garcia
Called sent:         915550201 (type national)
Calling sent:        915550100 (type subscriber)
Connected returned:  915550200 (type national)
Units:               free
If busy:             goes to +49301234 at trunk abroad, by cfb
If no reply:         goes to 915550199 at subscriber acme, by cfnr
Lines now:           home is up with 0 of 2 channels busy

Services:
SERVICE  EFFECT
cfu      915550200 is forwarded to 915550201
clip     the calling number is shown
colp     the caller is shown who answers
$ isdnx route bank | grep -E 'Result|hotline'
Result:        goes to 915550100 at subscriber acme
hotline  it supplies the number
$ isdnx trace --last --number 915550200
No such frames have been kept.
$ isdnx show records
No records.
)");
  const Connection call = connect(office, "915550200", home);
  const auto route = json({"route", "office", "915550200"});
  EXPECT_EQ(route.at("called_sent"), call.called->called.number + " (type national)");
  EXPECT_EQ(route.at("calling_sent"), call.called->remote.number + " (type subscriber)");
}

TEST_F(RouteCommand, FindsAForwardingLoop) {
  start(configuration);
  isdnx({"forward", "set", "915550200", "cfu", "915550201"});
  isdnx({"forward", "set", "915550201", "cfu", "915550200"});
  expect(R"(
$ isdnx route office 915550200
From:       subscriber acme
Calling:    915550100
Screening:  network provided
Called:     915550200
Result:     fails with cause 21, call rejected
Cause:      21

Services:
SERVICE  EFFECT
cfu      915550200 is forwarded to 915550201
cfu      915550201 is forwarded to 915550200
cfu      915550200 is forwarded to 915550201
cfu      915550201 is forwarded to 915550200
cfu      915550200 is forwarded to 915550201
)");
}

TEST_F(RouteCommand, KnowsWhenVoicemailTakesACall) {
  std::string with_mailbox = configuration;
  start(with_mailbox.replace(with_mailbox.find("\"cfnr\""), 6, "\"voicemail\""));
  expect(R"(
$ isdnx call home --keypad '*10#' > /dev/null
$ isdnx route office 915550200 | grep If
If busy:             goes to 069 at voicemail
If no reply:         goes to 069 at voicemail
$ isdnx route office 915550200 --bearer data | grep busy:
If busy:             fails with cause 17, user busy
$ isdnx route home 069 | grep Result
Result: ~ goes to 069 at voicemail
$ isdnx route office 069 | grep Result
Result: ~ fails with cause 50, requested facility not subscribed
)");
}

TEST_F(RouteCommand, AppliesClosedUserGroups) {
  exchange.configure(configuration + R"(
[subscriber.acme.cug]
groups = [{ index = 5, interlock = "0214:1001" }]
preferential = 5

[subscriber.bank.cug]
groups = [{ index = 1, interlock = "0214:1001" }]
)");
  expect(R"(
$ isdnx route office 915550300 | grep -E 'Result|cug'
Result:              goes to 915550300 at subscriber bank
cug      a call of the group 0214:1001
$ isdnx route office 915550200 | grep -E 'Result|cug'
Result:     fails with cause 87, user not a member of the CUG
cug      a closed user group bars the call
)");
}

}  // namespace
}  // namespace isdnx::test
