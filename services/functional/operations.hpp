#pragma once

#include "services/functional/conversation.hpp"

namespace isdnx::functional {

// Hands the invoke to its service, or refuses it.
void perform(const Request& request, const rose::Argument& argument);

}  // namespace isdnx::functional
