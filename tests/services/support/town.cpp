#include "tests/services/support/town.hpp"

#include "services/interworking/dss1/access.hpp"

namespace isdnx::test {

std::string Town::configuration(const Extras& extras) {
  return fmt::format(R"(
[span.office]
type = "e1"
[span.home]
type = "bri-ptmp"
[span.shop]
type = "bri"

[subscriber.alice]
spans = ["office"]
numbers = ["915550100", "9155501xx"]
{}
[subscriber.bob]
spans = ["home"]
numbers = ["915550200", "915550201"]
{}
[subscriber.carol]
spans = ["shop"]
numbers = ["915550300"]
{}
{}
)",
                     extras.alice, extras.bob, extras.carol, extras.rest);
}

void Town::TearDown() {
  for (const auto& [name, access] : exchange.core().accesses()) {
    exchange.span(name).set_state(hal::LineState::down);
  }
  elapse(std::chrono::minutes{10});
  EXPECT_TRUE(exchange.core().is_quiet()) << exchange.leftovers();
  EXPECT_THAT(exchange.leftovers(), testing::Not(testing::HasSubstr("hears")));
}

}  // namespace isdnx::test
