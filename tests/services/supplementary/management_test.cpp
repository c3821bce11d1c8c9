#include "services/supplementary/management.hpp"

#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

namespace management = supplementary::management;
using settings::BasicService;

class Management : public Town {
 public:
  const call::Plan& plan() { return *exchange.core().switchboard().plan(); }
  management::Account account() {
    return {exchange.core().switchboard(), *management::owner_of(plan(), bobs)};
  }

  static store::RegistrationKey cfu(std::optional<BasicService> service = {},
                                    std::string_view number = bobs) {
    return {Digits{number}, store::Kind::cfu, service};
  }

  std::optional<management::Refusal> put(const store::RegistrationKey& key,
                                         std::string_view target = "1") {
    const auto refusal = account().put({key, Digits{target}}, done);
    elapse(0s);
    return refusal;
  }

  store::Completion done{clock, [](bool stored) { EXPECT_TRUE(stored); }};
};

TEST_F(Management, FindsTheOwnerOfANumberButNotOfARoute) {
  with({.carol = "routes = ['93']"});
  EXPECT_EQ(management::owner_of(plan(), "915550142")->name, "alice");
  EXPECT_EQ(management::owner_of(plan(), "935550142"), nullptr);
  EXPECT_EQ(management::owner_of(plan(), ""), nullptr);
}

TEST_F(Management, NamesEachRefusal) {
  using enum management::Refusal;
  with({.bob =
            "services = [{ name = 'cfu', numbers = ['915550200'], basic_services = ['speech'] }]"});
  EXPECT_EQ(put(cfu({}, carols)), unknown_number);
  EXPECT_EQ(put(cfu({}, "915550201")), not_subscribed);
  EXPECT_EQ(put(cfu(BasicService::data)), not_subscribed);
  EXPECT_EQ(put(cfu(), "1x"), invalid_target);
  EXPECT_EQ(account().erase(cfu(), done), not_registered);
}

TEST_F(Management, KeepsARegistrationForEachBasicService) {
  with({.bob = "services = ['cfu']"});
  put(cfu(BasicService::speech));
  put(cfu(BasicService::data));
  EXPECT_EQ(account().verify(cfu()).found.size(), 2);
  EXPECT_EQ(account().verify(cfu(BasicService::data)).found.size(), 1);
  EXPECT_EQ(account().verify(cfu(BasicService::audio)).refusal,
            management::Refusal::not_registered);
  EXPECT_EQ(account().erase(cfu(BasicService::data), done), std::nullopt);
  elapse(0s);
  EXPECT_EQ(account().verify(cfu()).found.size(), 1);
}

TEST_F(Management, DoesNotClaimToEraseOneBasicServiceOutOfAll) {
  with({.bob = "services = ['cfu']"});
  put(cfu());
  EXPECT_EQ(account().erase(cfu(BasicService::data), done), management::Refusal::part_of_more);
}

TEST_F(Management, Clause16_4_RefusesVoicemailToANumberWithMcid) {
  with({.bob = "services = ['voicemail', { name = 'mcid', numbers = ['915550201'] }]"});
  EXPECT_EQ(put({Digits{bobs}, store::Kind::voicemail}, ""), std::nullopt);
  EXPECT_EQ(put({Digits{"915550201"}, store::Kind::voicemail}, ""),
            management::Refusal::not_subscribed);
}

}  // namespace
}  // namespace isdnx::test
