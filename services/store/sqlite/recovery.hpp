#pragma once

#include <string>

#include "stack/core/log.hpp"

namespace isdnx::store {

// At the start: makes the recordings' folder, and settles those that a crash left unfinished. Of a
// message, what reached the disk is kept. What it cannot do is logged, and left for the next start.
void recover_recordings(const std::string& path, const Logger& logger);

}  // namespace isdnx::store
