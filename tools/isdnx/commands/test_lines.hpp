#pragma once

#include <string_view>

#include "services/settings/settings.hpp"
#include "stack/core/bearer.hpp"
#include "stack/core/time.hpp"
#include "tools/isdnx/invocation.hpp"

// What the commands that put a terminal on a line have in common.
namespace isdnx::cli {

// Throws a Failure of usage unless the file has such a span, with no card and no trunk on it.
const settings::Span& virtual_access(const settings::Settings& settings, std::string_view name);

// A number of at most `most`, fractions allowed.
double quantity(const Request& request, std::string_view name, double most, double otherwise);
Duration seconds(const Request& request, std::string_view name, double otherwise);

// Of --bearer.
TransferCapability chosen_bearer(const Request& request);

// From the first call on, SIGINT and SIGTERM only make this true, so that calls can be cleared.
bool is_interrupted();

}  // namespace isdnx::cli
