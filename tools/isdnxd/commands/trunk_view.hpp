#pragma once

#include <string>
#include <vector>

#include "stack/isup/circuit_run.hpp"
#include "tools/isdnxd/commands/counts.hpp"
#include "tools/isdnxd/job.hpp"

// What trunks add to the views of spans, counters and alarms.
namespace isdnx::daemon {

using OpenTrunk = exchange::Trunks::Open;

// Throws a Failure that suggests the right name.
const OpenTrunk& trunk_named(Plant& plant, const std::string& name);
// Null for any other span.
const OpenTrunk* trunk_on(Plant& plant, const std::string& span);

Table links_of(const std::vector<const OpenTrunk*>& trunks);
void add_trunk(SpanView& view, const OpenTrunk& open);
// Those of the link in the span's timeslot 16, if it has one.
void add_link_counts(std::vector<Count>& all, const OpenTrunk& open, const std::string& span);
void add_trunk_counts(std::vector<Count>& all, const OpenTrunk& open);
void add_trunk_alarms(Table& alarms, const OpenTrunk& open);

// Each takes CICs in ascending order. The text is "3, 14-15, 17-31".
std::vector<isup::CicRange> ranges_of(const std::vector<unsigned>& cics);

}  // namespace isdnx::daemon
