#include "stack/core/state_table.hpp"

#include <gmock/gmock.h>

#include "tests/support/virtual_time.hpp"

namespace isdnx {
namespace {

enum class Door { shut, open };
enum class Hand { push };
enum class Wind { gust };

std::string_view name_of(Door door) { return door == Door::shut ? "shut" : "open"; }

TEST(StateTable, TellsEqualValuesOfDifferentKindsApart) {
  constexpr Row<Door, Trigger<Hand, Wind>, int> table[] = {
      {Door::shut, Hand::push, 1},
      {{Door::shut, Door::open}, Wind::gust, 2},
  };
  EXPECT_EQ(find_row(table, Door::shut, Hand::push)->handler, 1);
  EXPECT_EQ(find_row(table, Door::shut, Wind::gust)->handler, 2);
  EXPECT_EQ(find_row(table, Door::open, Hand::push), nullptr);
}

TEST(StateVariable, LogsEachTransitionUnderItsTags) {
  test::RecordedLog log;
  StateVariable state{Door::shut};
  state.enter(Door::open, Logger{log, "office"}.with("tei", 64).with("cref", 3));
  EXPECT_THAT(log.lines, testing::ElementsAre("office tei=64 cref=3: shut -> open"));
}

}  // namespace
}  // namespace isdnx
