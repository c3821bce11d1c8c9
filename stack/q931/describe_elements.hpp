#pragma once

#include <string>
#include <vector>

#include "stack/core/description.hpp"
#include "stack/q931/codec/message.hpp"

namespace isdnx::q931 {

// An element's name and value in words. A Facility element has a field for each component.
std::vector<Description::Field> describe(const RawElement& element);

// "B1", "B1-3, 7", "any channel".
std::string channel_in_words(const ChannelId& id);

}  // namespace isdnx::q931
