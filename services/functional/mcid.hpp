#pragma once

#include "services/functional/conversation.hpp"

// EN 300 130-1: malicious call identification.
namespace isdnx::functional::mcid {

void identify(const Request& request, const rose::McidRequest& argument);

}  // namespace isdnx::functional::mcid
