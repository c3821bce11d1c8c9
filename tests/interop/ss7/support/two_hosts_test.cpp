#include "tests/interop/ss7/support/two_hosts_test.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace isdnx::test {

std::string TwoHostsTest::city(int area, std::string_view trunk) {
  return fmt::format(R"(
[span.pbx]
type = "e1"
[span.one]
type = "e1"
[span.two]
type = "e1"

[subscriber.pbx]
spans = ["pbx"]
numbers = ["{0}5550100"]
services = ["clip", "colp"]

[trunk.other]
point_code = {0}
peer_point_code = {1}
routes = ["{1}"]
{2}
)",
                     area, area == 91 ? 93 : 91, trunk);
}

void TwoHostsTest::start_both(std::string_view madrids_trunk, std::string_view barcelonas_trunk) {
  start(city(91, madrids_trunk));
  barcelona = &start_another(city(93, barcelonas_trunk));
  in_madrid = &attach("pbx", SpanType::e1);
  in_barcelona = &attach("pbx", SpanType::e1, barcelona);
}

void TwoHostsTest::wait_for_all(const std::string& what, const std::string& column,
                                std::string_view value) {
  const auto has_it = [&](const nlohmann::json& row) {
    return row.at(column).get<std::string>() == value;
  };
  for (sandbox::Sandbox* const each : {&exchange, barcelona}) {
    wait_until(
        [&] {
          // Under emulation it is the asking that costs, not the pause.
          loop.run_for(std::chrono::milliseconds{100});
          const nlohmann::json rows = json({"show", what}, each);
          return !rows.empty() && std::all_of(rows.begin(), rows.end(), has_it);
        },
        fmt::format("the {} of all {} to be {}", column, what, value));
  }
}

void TwoHostsTest::call_each_way() {
  const Connection there = connect(*in_madrid, barcelonas, *in_barcelona);
  EXPECT_EQ(there.called->remote.number, madrids);
  EXPECT_EQ(there.caller->remote.number, barcelonas);
  clear(there);
  clear(connect(*in_barcelona, madrids, *in_madrid));
}

}  // namespace isdnx::test
