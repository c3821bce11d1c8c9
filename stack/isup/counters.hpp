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
    CounterSpec{"sent", "Messages sent"},
    CounterSpec{"received", "Messages received"},
    CounterSpec{"not_sent", "Messages that the signalling links could not take"},
    CounterSpec{"calls_out", "Circuits seized by this exchange"},
    CounterSpec{"calls_in", "Circuits seized by the peer"},
    CounterSpec{"no_circuit", "Calls that found no free circuit"},
    CounterSpec{"dual_seizures", "Circuits seized from both ends at once"},
    CounterSpec{"malformed", "Messages discarded for a format error"},
    CounterSpec{"unexpected", "Messages that did not fit their circuit's state"},
    CounterSpec{"unrecognised", "Messages that were not recognised, in whole or in part"},
    CounterSpec{"confusions", "CFN messages received"},
    CounterSpec{"unequipped", "Messages for a circuit that only one end has"},
    CounterSpec{"timeouts", "Answers that did not come in time"},
    CounterSpec{"continuity_failures", "Continuity checks that the peer reported as failed"},
    CounterSpec{"congestions", "Reports of congestion on the way to the peer"},
};

using IsupCounters = Counters<Count, counter_specs>;

}  // namespace isdnx::isup
