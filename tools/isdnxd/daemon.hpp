#pragma once

#include <string>
#include <vector>

#include "services/settings/load.hpp"

namespace isdnx::daemon {

// Runs the exchange until SIGTERM or SIGINT; the calling thread becomes the signalling thread.
// Throws std::runtime_error, in words for the operator, if it cannot start.
void run_daemon(const std::string& config_path, settings::Settings settings,
                const std::vector<settings::Problem>& warnings);

}  // namespace isdnx::daemon
