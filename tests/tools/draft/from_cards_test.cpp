#include "tools/draft/from_cards.hpp"

#include <gmock/gmock.h>

namespace isdnx::draft {
namespace {

using hal::SpanType;
using testing::HasSubstr;

TEST(Init, WithoutCardsGivesTwoVirtualSpansThatPassTheCheck) {
  const Draft made = from_cards({});
  const settings::Loaded loaded = settings::load_text(to_toml(made));
  EXPECT_EQ(settings::to_string(loaded.problems), "");
  EXPECT_EQ(loaded.settings, made.values);
  EXPECT_THAT(made.values.spans, testing::ElementsAre(settings::Span{"office", SpanType::e1},
                                                      settings::Span{"home", SpanType::bri_ptmp}));
}

TEST(Init, GivesEachDigitalSpanASubscriberOrATrunk) {
  const Draft made =
      from_cards({{1, "T4XXP (PCI)\nCard 0", SpanType::e1},
                  {2, "Wildcard TDM400P", std::nullopt},
                  {3, "T4XXP", SpanType::e1, hal::Signalling::mtp2},
                  {130, "B4XXP", SpanType::bri_ptmp, hal::Signalling::lapd, "needs NT"}});
  const std::string text = to_toml(made);
  const settings::Loaded loaded = settings::load_text(text);
  EXPECT_EQ(settings::to_string(loaded.problems), "");
  EXPECT_EQ(loaded.settings, made.values);
  EXPECT_EQ(settings::summary(made.values), "3 spans, 2 subscribers, 1 trunk");
  EXPECT_EQ(made.values.spans.back(), (settings::Span{"span130", SpanType::bri_ptmp, 130}));
  EXPECT_THAT(text, HasSubstr("# T4XXP (PCI)"));
  EXPECT_THAT(text, HasSubstr("DAHDI span 2 (Wildcard TDM400P) is not an E1, T1 or BRI"));
  EXPECT_THAT(text, HasSubstr("span.span130: needs NT"));
}

}  // namespace
}  // namespace isdnx::draft
