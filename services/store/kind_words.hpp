#pragma once

#include "services/settings/words.hpp"
#include "services/store/registration.hpp"

namespace isdnx::store {

inline constexpr settings::Word<Kind> kind_words[] = {
    {"cfu", Kind::cfu},
    {"cfb", Kind::cfb},
    {"cfnr", Kind::cfnr},
    {"hotline", Kind::hotline},
    {"voicemail", Kind::voicemail},
};

}  // namespace isdnx::store
