#pragma once

#include "services/interworking/dss1/spellings.hpp"

namespace isdnx::exchange {

// Who reads and writes the supplementary services' part of each DSS1 message.
extern const dss1::Spellings spellings;

}  // namespace isdnx::exchange
