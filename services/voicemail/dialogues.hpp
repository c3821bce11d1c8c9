#pragma once

#include <memory>

#include "services/voicemail/session.hpp"

namespace isdnx::voicemail {

// How long the service waits for a key, and how often it asks.
inline constexpr std::chrono::seconds key_patience{8};
inline constexpr unsigned most_attempts = 3;

// So that it fits in the 15 s of a greeting, with the busy prompt and the beep.
inline constexpr std::chrono::seconds longest_own_greeting{10};

inline bool is_digit(char key) { return key >= '0' && key <= '9'; }

std::unique_ptr<Dialogue> take_message(Session& session, bool busy);
std::unique_ptr<Dialogue> ask_for_pin(Session& session);
std::unique_ptr<Dialogue> open_mailbox(Session& session);

// Asides of the menu.
std::unique_ptr<Dialogue> record_greeting(Session& session);
std::unique_ptr<Dialogue> change_pin(Session& session);
std::unique_ptr<Dialogue> set_call_time(Session& session);

}  // namespace isdnx::voicemail
