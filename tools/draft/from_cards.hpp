#pragma once

#include <vector>

#include "hal/cards.hpp"
#include "tools/draft/draft.hpp"

namespace isdnx::draft {

// A span and a subscriber or trunk for each digital span; without any, two virtual spans.
Draft from_cards(const std::vector<hal::CardSpan>& cards);

}  // namespace isdnx::draft
