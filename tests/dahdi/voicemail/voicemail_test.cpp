// Voicemail on the driver, with Debian's prompts.
#include <filesystem>

#include "tests/dahdi/support/card_test.hpp"

namespace isdnx::test {
namespace {

using CardVoicemail = CardTest;

TEST_F(CardVoicemail, AMessageIsLeftAndComesBackByDtmf) {
  const Cable& shops = lay(SpanType::bri);
  const Cable& homes = lay(SpanType::bri);
  start("[timers]\nno_reply = 1\n" + access("shop", shops, "915550100") +
        access("home", homes, "915550200") + "services = ['voicemail']\n");
  Pbx& shop = attach_to(shops, "shop");
  Pbx& home = attach_to(homes, "home");
  ASSERT_EQ(cause_of(home.dial(Dial{.keypad = "*10#"})), CauseValue::normal_clearing);

  const CallPtr caller = shop.dial("915550200");
  wait_for(caller, CallState::active);
  FarEnd& mouth = far_end(shop, caller->channel);
  const auto folder = exchange.state_dir() / "voicemail";
  wait_until([&] { return !std::filesystem::is_empty(folder); }, "the recording to start");
  EXPECT_GT(loud_blocks(Law::alaw, mouth.heard), 200U) << "the greeting";
  const Bytes voice = random_octets(2 * 8000);
  mouth.say(silence(Law::alaw, 200));
  mouth.say(voice);
  mouth.say(dtmf(Law::alaw, "#"));
  EXPECT_EQ(cause_of(caller), CauseValue::normal_clearing);
  const std::string file = json({"show", "voicemail"}).at(0).at("file");
  EXPECT_TRUE(contains(read_wav(file, Law::alaw), voice));

  const CallPtr owner = home.dial("069");
  wait_for(owner, CallState::active);
  FarEnd& handset = far_end(home, owner->channel);
  handset.say(dtmf(Law::alaw, "0000"));
  wait_until([&] { return contains(handset.heard, voice); }, "the message");
  handset.say(dtmf(Law::alaw, "7"));
  wait_until([&] { return std::filesystem::is_empty(folder); }, "the message to be deleted");
  owner->hang_up();
  wait_until_idle();
}

}  // namespace
}  // namespace isdnx::test
