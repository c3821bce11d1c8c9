#pragma once

#include <fmt/core.h>

#include <array>

#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// Subscriber a has 915550100 to 915550199 on span a, and b has 915550200 on span b.
class TwoPbxs : public SystemTest {
 protected:
  static constexpr const char* number_a = "915550100";
  static constexpr const char* number_b = "915550200";

  // `rest` continues subscriber b, and `rest_of_a` subscriber a.
  void start_with(SpanType type_a, SpanType type_b, std::string_view rest = "",
                  std::string_view rest_of_a = "") {
    constexpr std::array names{"e1", "t1", "bri", "bri-ptmp"};
    start(fmt::format(R"(
[span.a]
type = "{}"
[span.b]
type = "{}"
[subscriber.a]
spans = ["a"]
numbers = ["915550100", "9155501xx"]
{}
[subscriber.b]
spans = ["b"]
numbers = ["915550200"]
{}
)",
                      names.at(static_cast<std::size_t>(type_a)),
                      names.at(static_cast<std::size_t>(type_b)), rest_of_a, rest));
    a = &attach("a", type_a);
    b = &attach("b", type_b);
  }

  Pbx* a = nullptr;
  Pbx* b = nullptr;
};

}  // namespace isdnx::test
