#pragma once

#include <string>
#include <string_view>

#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// Two daemons, each with a PBX and a trunk "other" for the other's numbers. Madrid is `exchange`.
class TwoHostsTest : public SystemTest {
 protected:
  static constexpr const char* madrids = "915550100";
  static constexpr const char* barcelonas = "935550100";

  // The point code is the area's: 91 or 93. `trunk` is more lines, with `spans`: "one" and "two"
  // are there to be named.
  static std::string city(int area, std::string_view trunk);

  void start_both(std::string_view madrids_trunk, std::string_view barcelonas_trunk);
  // Waits until every row of `isdnx show WHAT` has the value, at both.
  void wait_for_all(const std::string& what, const std::string& column, std::string_view value);
  void call_each_way();

  sandbox::Sandbox* barcelona = nullptr;
  Pbx* in_madrid = nullptr;
  Pbx* in_barcelona = nullptr;
};

}  // namespace isdnx::test
