#pragma once

#include <optional>

#include "services/call/call.hpp"
#include "services/store/store.hpp"

// Malicious call identification: ITE-CD-005 15, and Q.731.7 at the destination.
namespace isdnx::supplementary::mcid {

enum class Refusal : Octet {
  not_incoming,
  wrong_state,  // neither active nor being cleared by the network
  not_subscribed,
};

// Whether the party could invoke it on this call, which must be telephony (15.3).
bool is_provided(const call::Call& call, const call::Party& party);

// Records who called the user of `leg`, whatever the caller's restriction. Unless refused, `done`
// follows once the disk has the record, or has failed to take it. Each invocation makes a record.
std::optional<Refusal> invoke(call::Call& call, const call::Leg& leg, store::Completion& done);

}  // namespace isdnx::supplementary::mcid
