#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "services/settings/subscription.hpp"

namespace isdnx::settings {

enum class NotifyCaller : std::uint8_t { no, without_number, with_number };

// Other options for some of the four services, some numbers or some basic services.
struct DiversionException {
  std::vector<Service> services;     // empty: all four
  std::vector<std::string> numbers;  // patterns; empty: all of the subscriber's
  BasicServices basic_services = BasicServices::all();
  std::optional<NotifyCaller> notify_caller;
  std::optional<bool> release_number;
  std::optional<bool> notify_served;
  std::optional<bool> remind;

  bool operator==(const DiversionException&) const = default;
};

// [subscriber.NAME.diversion]: the subscription options of Q.732.2 table 2-1.
struct DiversionOptions {
  NotifyCaller notify_caller = NotifyCaller::with_number;
  bool release_number = true;  // show the diverting number to the new destination
  bool notify_served = false;  // tell the subscriber of each call that is forwarded
  bool remind = false;         // tell it on each outgoing call that forwarding is active
  std::vector<DiversionException> exceptions;  // a later one wins

  bool operator==(const DiversionOptions&) const = default;
};

enum class Retention : std::uint8_t { a, b };
enum class AcmMethod : std::uint8_t { late, early };

// [diversion]: the network options of Q.732.2 table 2-2.
struct Diversion {
  unsigned limit = 5;
  Retention retention = Retention::a;
  std::optional<Retention> deflection_retention;  // none: as `retention`
  AcmMethod acm = AcmMethod::late;

  bool operator==(const Diversion&) const = default;
};

}  // namespace isdnx::settings
