#pragma once

#include <optional>
#include <string>

#include "stack/core/bearer.hpp"
#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"

namespace isdnx::terminal {

struct Party {
  std::string number;
  NumberType type = NumberType::unknown;
  Presentation presentation = Presentation::allowed;
  Screening screening = Screening::user_not_screened;
  std::string subaddress;  // user specified

  bool operator==(const Party&) const = default;
};

// What goes into a SETUP. Empty texts are left out.
struct Dial {
  Party called;
  bool complete = true;  // Sending complete; without it, `send_digits` may follow
  Party calling;
  std::string keypad;
  std::string user_information;  // libpri sends up to 35 characters
  TransferCapability capability = TransferCapability::speech;
  int channel = 0;  // 0: any
  bool exclusive = false;
  bool request_rates = false;  // ChargingRequest for AOC-S, AOC-D and AOC-E
  bool request_running_charge = false;
  bool request_final_charge = false;
};

// EN 300 182, as libpri has read it.
struct Charge {
  enum class Kind { rate, running, final };

  Kind kind = Kind::running;
  std::optional<long> units;
  std::optional<double> amount;  // of `currency`; neither: free or not available
  std::string currency;

  bool operator==(const Charge&) const = default;
};

// What the network has said about the diversion of a call.
struct Diversion {
  Party from;
  Party to;
  Party first_called;
  DiversionReason reason = DiversionReason::unknown;
  int count = 0;
};

enum class Event {
  offered,
  more_digits_wanted,
  proceeding,
  alerting,
  connected,
  held,
  retrieved,
  request_refused,  // a hold or a retrieve
  informed,         // any other news: look at the call
  disconnected,     // the network has begun to clear
  ended,
};

enum class Direction { to_network, from_network };

}  // namespace isdnx::terminal
