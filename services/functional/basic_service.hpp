#pragma once

#include <optional>

#include "services/settings/basic_service.hpp"
#include "stack/rose/codes.hpp"

// EN 300 196-1 annex D.6: the basic services, as operations name them.
namespace isdnx::functional {

// None for `all`, and for one that the exchange does not provide.
std::optional<settings::BasicService> meant_by(rose::BasicService spelt);
// None stands for all.
rose::BasicService spelt(std::optional<settings::BasicService> service);
// A call's teleservice, or else its bearer service.
rose::BasicService spelt(settings::BasicServices of_call);

}  // namespace isdnx::functional
