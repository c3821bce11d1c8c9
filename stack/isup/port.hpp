#pragma once

#include "stack/core/environment.hpp"
#include "stack/isup/counters.hpp"
#include "stack/isup/message.hpp"
#include "stack/mtp/service.hpp"

namespace isdnx::isup {

struct Options {
  mtp::Relation relation{};
  bool request_calling_number = false;  // by INR, when an IAM has none
};

// What the circuits of one trunk share: the way to the peer, and the account of what went wrong.
class Port {
 public:
  Port(Environment& its_environment, std::string_view name, mtp::Service& service,
       const Options& its_options)
      : environment{its_environment},
        logger{its_environment.log, name},
        options{its_options},
        service_{service} {}

  // Adds compatibility instructions, and segments a message that is too long (Q.764 2.1.12).
  void send(Cic cic, Message message);

  // Counts it. Only the first of its kind is a warning.
  void report(Count count, Cic cic, std::string_view what, std::string_view detail);

  Environment& environment;
  const Logger logger;
  Options options;
  IsupCounters counters;
  bool reachable = false;  // MTP and the peer's user part are both available

 private:
  void transfer(Cic cic, Octets octets);

  mtp::Service& service_;
};

// Whether the message says that an SGM follows, and the means to say so.
bool is_segmented(const Message& message);
void mark_segmented(Message& message, bool segmented);

}  // namespace isdnx::isup
