#pragma once

#include "stack/isup/message.hpp"

namespace isdnx::isup {

// Takes out what Q.767 does not have. False if that is the message itself.
bool reduce_to_q767(Message& message);

}  // namespace isdnx::isup
