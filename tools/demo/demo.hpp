#pragma once

#include <filesystem>
#include <ostream>
#include <string>
#include <vector>

namespace isdnx::demo {

// Plays the named scenes, or all of them, on an exchange of its own. Throws if one goes wrong.
// `programs` is the folder of isdnx.
void run(std::ostream& out, const std::filesystem::path& programs,
         const std::vector<std::string>& names);

}  // namespace isdnx::demo
