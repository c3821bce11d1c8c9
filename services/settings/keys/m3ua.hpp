#pragma once

#include "services/settings/file/key_table.hpp"
#include "services/settings/m3ua.hpp"

namespace isdnx::settings {

Keys<M3ua> m3ua_keys();

}  // namespace isdnx::settings
