#include "services/call/switchboard.hpp"

namespace isdnx::call {

Switchboard::~Switchboard() { calls_.clear_and_dispose(std::default_delete<Call>{}); }

Call& Switchboard::new_call() {
  calls_.push_back(*new Call{*this, ++last_id_});
  return calls_.back();
}

void Switchboard::destroy(Call& call) {
  calls_.erase_and_dispose(calls_.iterator_to(call), std::default_delete<Call>{});
}

}  // namespace isdnx::call
