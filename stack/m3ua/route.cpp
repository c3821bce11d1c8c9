#include "stack/m3ua/route.hpp"

#include <utility>

#include "stack/m3ua/asp.hpp"
#include "stack/m3ua/timers.hpp"

namespace isdnx::m3ua {

Route::Route(Environment& environment, const Logger& logger, Asp& asp,
             const mtp::Relation& relation)
    : environment_{environment},
      logger_{logger},
      asp_{asp},
      relation_{relation},
      audit_{environment.clock, [this] {
               // A gateway that answers no audit reports only what is unavailable.
               if (reported_unavailable_) {
                 audit(t_audit);
               } else {
                 set_available(true);
               }
             }} {
  asp.add(*this);
}

bool Route::transfer(Octet sls, Octets message) {
  if (!available_ || message.size() > mtp::longest_user_message) {
    asp_.count(Counter::messages_dropped);
    return false;
  }
  return asp_.transfer({relation_.network, mtp::UserPart::isup, relation_.peer, relation_.own,
                        static_cast<Octet>(sls & 0x0F), message});
}

// Asking first saves ISUP from losing its reset to a peer that is not there yet.
void Route::handle_active() {
  reported_unavailable_ = false;
  audit(t_ack);
}

void Route::handle_inactive() { set_available(false); }

bool Route::handle_data(const mtp::Message& message) {
  if (message.origin != relation_.peer || message.destination != relation_.own ||
      message.network != relation_.network || message.user != mtp::UserPart::isup) {
    return false;
  }
  // DATA can overtake the DAVA, which travels on another stream.
  set_available(true);
  if (user_ != nullptr) {
    user_->on_transfer(message.data);
  }
  return true;
}

void Route::handle_management(const Message& message) {
  if (!is_affected(message.find(Tag::affected_point_code).value_or(Octets{}))) {
    return;
  }
  const std::uint32_t user_cause = message.number(Tag::user_cause).value_or(0);
  if (message.kind == Kind::dava || message.kind == Kind::drst) {
    set_available(true);
  } else if (message.kind == Kind::duna) {
    reported_unavailable_ = true;
    set_available(false);
    audit_.start(environment_.durations[t_audit]);
  } else if (user_ != nullptr && message.kind == Kind::scon) {
    user_->on_status(mtp::PeerStatus::congested);
  } else if (user_ != nullptr && (user_cause & 0xFFFF) == static_cast<Octet>(mtp::UserPart::isup)) {
    user_->on_status(mtp::status_of_cause(user_cause >> 16));
  }
}

// 3.4.1: each entry has a mask, the number of low bits that do not count.
bool Route::is_affected(Octets point_codes) const {
  for (; point_codes.size() >= 4; point_codes = point_codes.subspan(4)) {
    const std::uint32_t difference = (read_number(point_codes) & 0xFFFFFF) ^ relation_.peer;
    if (point_codes[0] >= 24 || difference >> point_codes[0] == 0) {
      return true;
    }
  }
  return false;
}

void Route::audit(const TimerSpec& wait) {
  asp_.audit(relation_.peer);
  audit_.start(environment_.durations[wait]);
}

void Route::set_available(bool available) {
  audit_.stop();
  if (available == std::exchange(available_, available)) {
    return;
  }
  logger_.info("route to point code {}: {}", relation_.peer,
               available ? "available" : "unavailable");
  if (user_ != nullptr && available) {
    user_->on_resume();
  } else if (user_ != nullptr) {
    user_->on_pause();
  }
}

}  // namespace isdnx::m3ua
