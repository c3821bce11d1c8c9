#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "hal/span.hpp"
#include "stack/core/counters.hpp"
#include "stack/core/time.hpp"
#include "stack/mtp/service.hpp"

namespace isdnx::signalling {

using Counts = std::vector<std::pair<CounterSpec, std::uint64_t>>;

struct LinkFailure {
  std::string what;
  std::string likely_cause;
  WallTime time;
  std::uint64_t count;
};

// A signalling link, or an M3UA association.
struct LinkStatus {
  std::optional<unsigned> code;  // none for M3UA
  std::string over;              // the span, or the gateway's address and port
  std::string state;
  bool available;
  std::optional<LinkFailure> last_failure;
  Counts counters;
};

// For the operator. It owns all that it holds, so it may go to another thread.
struct Status {
  std::string protocol;  // "mtp3" or "m3ua"
  std::string route;     // to the peer: "available", or why not
  std::vector<LinkStatus> links;
  Counts counters;
};

// Tells of a change on the span at this position in the trunk's list.
using LineObserver = std::function<void(std::size_t span, hal::LineState state)>;

// What carries one trunk's ISUP. It is the listener of the trunk's spans, which must outlive it.
class Transport {
 public:
  virtual ~Transport() = default;
  virtual mtp::Service& service() = 0;
  virtual Status status() const = 0;
};

Counts counts_of(const CounterView& view);

}  // namespace isdnx::signalling
