#pragma once

#include "stack/core/counters.hpp"

namespace isdnx::isup {

enum class Count : std::uint8_t {
  sent,
  received,
  not_sent,
  calls_out,
  calls_in,
  no_circuit,
  dual_seizures,
  malformed,
  unexpected,
  unrecognised,
  confusions,
  unequipped,
  timeouts,
  continuity_failures,
  congestions,
};

inline constexpr std::array counter_specs{
    CounterSpec{"isup_sent", "Messages sent"},
    CounterSpec{"isup_received", "Messages received"},
    CounterSpec{"isup_not_sent", "Messages that the signalling links could not take"},
    CounterSpec{"isup_calls_out", "Circuits seized by this exchange"},
    CounterSpec{"isup_calls_in", "Circuits seized by the peer"},
    CounterSpec{"isup_no_circuit", "Calls that found no free circuit"},
    CounterSpec{"isup_dual_seizures", "Circuits seized from both ends at once"},
    CounterSpec{"isup_malformed", "Messages discarded for a format error"},
    CounterSpec{"isup_unexpected", "Messages that did not fit their circuit's state"},
    CounterSpec{"isup_unrecognised", "Messages that were not recognised, in whole or in part"},
    CounterSpec{"isup_confusions", "CFN messages received"},
    CounterSpec{"isup_unequipped", "Messages for a circuit that only one end has"},
    CounterSpec{"isup_timeouts", "Answers that did not come in time"},
    CounterSpec{"isup_continuity_failures", "Continuity checks that the peer reported as failed"},
    CounterSpec{"isup_congestions", "Reports of congestion on the way to the peer"},
};

using IsupCounters = Counters<Count, counter_specs>;

}  // namespace isdnx::isup
