#pragma once

#include <boost/intrusive/list_hook.hpp>
#include <memory>

#include "hal/b_channel.hpp"
#include "services/call/attachments.hpp"
#include "services/call/notices.hpp"
#include "services/call/signals.hpp"
#include "services/settings/subscriber.hpp"
#include "services/settings/trunk.hpp"
#include "stack/core/log.hpp"

namespace isdnx::call {

class Call;

// Who is at one end of a call.
struct Party {
  const settings::Subscriber* subscriber = nullptr;  // at most one of these two
  const settings::Trunk* trunk = nullptr;
  Digits number;  // a subscriber's own number for this call, which its subscriptions go by
};

// What tells one leg's messages from the others on its span or trunk.
struct LegReference {
  std::uint16_t value = 0;  // the call reference, or the CIC
  bool is_ours = false;     // a call reference that the exchange chose
  Octet tei = 0;            // the terminal that chose it otherwise
};

// One end of a call, in one protocol. The call owns it. No request here calls back into the call
// before it returns.
class Leg : public Pooled, public boost::intrusive::list_base_hook<> {
 public:
  virtual ~Leg() = default;

  // The span or trunk, for records.
  virtual std::string_view line() const = 0;
  // With the tags by which its protocol knows the call.
  virtual Logger tagged(const Logger& logger) const { return logger; }
  // None for a leg without signalling.
  virtual std::optional<LegReference> reference() const { return std::nullopt; }
  // Null while the leg has none: before it is chosen, on hold, and after clearing.
  virtual hal::BChannel* channel() const = 0;
  // Lets the other party's channel hear this leg.
  virtual void speak_to(hal::BChannel& listener, hal::Transfer transfer);

  virtual void deliver(const MidCall& signal) = 0;
  // The leg is out of the call from now on, and clears by itself. Not called on a leg that has
  // reported its own release.
  virtual void release(const Release& release) = 0;

  Party party;
  Attachments attachments;

 private:
  friend Call;
  bool gone_ = false;
};

// Hears of each leg that joins a call, and again when its reference may have changed.
class LegObserver {
 public:
  virtual ~LegObserver() = default;
  virtual void on_leg(std::uint64_t call, const Leg& leg) = 0;
};

class CallingLeg : public virtual Leg {
 public:
  // The number is not complete yet. At most once, before anything else.
  virtual void ask_for_digits() = 0;
  // The number is complete, and the call is on its way. At most once.
  virtual void proceed() = 0;
  virtual void progress(const Progress& progress) = 0;
  virtual void answer(const Answer& answer) = 0;
};

class CalledLeg : public virtual Leg {
 public:
  // More of a number that was offered incomplete. `digits` may be empty.
  virtual void send_digits(std::string_view digits, bool complete) = 0;
};

// Where numbers lead: a subscriber's spans, a trunk, or a service of the exchange.
class Destination {
 public:
  // The leg that now offers the call, or why there is none.
  using Offer = std::variant<std::unique_ptr<CalledLeg>, Cause>;

  virtual ~Destination() = default;
  virtual Offer offer(Call& call, const Setup& setup) = 0;
  // Only a subscriber can be told anything.
  virtual void tell(const Notice& /*notice*/) {}

  const settings::Subscriber* subscriber = nullptr;  // as in Party
  const settings::Trunk* trunk = nullptr;
  // A call that one of its routes matches is offered at once, and further digits follow.
  bool takes_overlap = false;
};

}  // namespace isdnx::call
