#pragma once

#include "services/interworking/isup/border.hpp"

// The IAM and the call's setup: Q.699 2.1.1.1 and 3.1.1.1.
namespace isdnx::isup {

// `law` is the circuit's. The cause says why the IAM cannot be served.
std::variant<call::Setup, CauseValue> read_iam(const Message& iam, const Border& border,
                                               hal::Law law);

// Empty if the hop counter has run out (Q.764 2.17).
std::optional<Message> write_iam(const call::Setup& setup, const Border& border);

}  // namespace isdnx::isup
