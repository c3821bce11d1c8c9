#pragma once

#include <optional>
#include <vector>

#include "tools/draft/chan_dahdi.hpp"
#include "tools/draft/draft.hpp"
#include "tools/draft/system_conf.hpp"

// The steps of an import. What `isdnx check` would refuse is noted and left out.
namespace isdnx::draft {

// A span, with the first of its channels that Asterisk has, if any.
struct Line {
  Port port;
  const Channel* channel = nullptr;
};

// Makes the change, or notes at `source` why not.
bool carry(Draft& draft, const Entry& source, const std::function<void(Draft&)>& change);

void carry_numbering(Draft& draft, const std::optional<Entry>& zone, const Options& options);
void carry_timers(Draft& draft, const std::vector<Entry>& timers);
void carry_subscribers(Draft& draft, const std::vector<Line>& lines);
void carry_trunks(Draft& draft, const std::vector<Line>& lines, const ChanDahdi& asterisk);

}  // namespace isdnx::draft
