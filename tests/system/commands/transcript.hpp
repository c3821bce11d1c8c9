#pragma once

#include <string>
#include <string_view>

#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// An E1 PBX and a bus, as the manual's examples have them.
inline constexpr std::string_view office_and_home = R"(
[exchange]
country_code = "34"
area_code = "91"

[span.office]
type = "e1"

[span.home]
type = "bri-ptmp"

[subscriber.acme]
spans = ["office"]
numbers = ["915550100", "9155501xx"]
services = ["clip", "colp"]

[subscriber.garcia]
spans = ["home"]
numbers = ["915550200", "915550201"]
profile = "telefonica"
services = ["clip", "cfu", "cfb", "cfnr"]
)";

inline constexpr std::string_view trunk_to_barcelona = R"(
[span.ss7]
type = "e1"

[trunk.barcelona]
spans = ["ss7"]
point_code = 91
peer_point_code = 93
routes = ["93"]
)";

// What a terminal would show:
//
//   $ isdnx show spans
//   NAME  ...
//
// Each command runs in a shell in the exchange's folder, with the programs on its path. Its errors
// follow its output, and then "[exit N]" unless N is 0. In what is expected, ? stands for any
// character, ~ for any number of them, and a line "..." for any lines.
class Transcript : public SystemTest {
 protected:
  // `show` and `trace` commands are tried until they match, since the lines take their time.
  void expect(std::string_view transcript);
  std::string shell(const std::string& command);
};

}  // namespace isdnx::test
