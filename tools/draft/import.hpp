#pragma once

#include <string>
#include <vector>

#include "tools/draft/draft.hpp"

namespace isdnx::draft {

// From DAHDI's system.conf, Asterisk's chan_dahdi.conf or both, in any order and under any name.
// Throws a Failure of usage for a file that is neither, or if no span comes of them.
Draft import_files(const std::vector<std::string>& paths);

}  // namespace isdnx::draft
