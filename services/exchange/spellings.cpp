#include "services/exchange/spellings.hpp"

namespace isdnx::exchange {

const dss1::Spellings spellings{};

}  // namespace isdnx::exchange
