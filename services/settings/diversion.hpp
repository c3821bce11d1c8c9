#pragma once

#include <cstdint>

namespace isdnx::settings {

enum class NotifyCaller : std::uint8_t { no, without_number, with_number };

// [subscriber.NAME.diversion]: the subscription options of Q.732.2 table 2-1.
struct DiversionOptions {
  NotifyCaller notify_caller = NotifyCaller::with_number;
  bool release_number = true;  // show the diverting number to the new destination

  bool operator==(const DiversionOptions&) const = default;
};

enum class Retention : std::uint8_t { a, b };

// [diversion]: the network options of Q.732.2 table 2-2.
struct Diversion {
  unsigned limit = 5;
  Retention retention = Retention::a;

  bool operator==(const Diversion&) const = default;
};

}  // namespace isdnx::settings
