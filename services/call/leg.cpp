#include "services/call/leg.hpp"

namespace isdnx::call {

void Leg::speak_to(hal::BChannel& listener, hal::Transfer transfer) {
  if (hal::BChannel* const source = channel()) {
    listener.hear(*source, transfer);
  } else {
    listener.hear_nothing();
  }
}

}  // namespace isdnx::call
