#pragma once

#include <string>

namespace isdnx::test {

// An E1 and a BRI, with the services that write to the store.
inline const std::string two_pbxs = R"([span.office]
type = "e1"
[span.home]
type = "bri"
[subscriber.acme]
spans = ["office"]
numbers = ["915550100", "9155501xx"]
[subscriber.garcia]
spans = ["home"]
numbers = ["915550200"]
services = ["clip", "sub", "cfu", "cfb", "mcid", "hotline-delayed"]
)";

}  // namespace isdnx::test
