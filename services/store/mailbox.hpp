#pragma once

#include <climits>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "stack/core/number.hpp"
#include "stack/core/time.hpp"

namespace isdnx::store {

// A message, or a mailbox's own greeting. Its sound is in the file that `file_of` names.
struct Recording {
  // The database holds these by value.
  enum class State : std::uint8_t { unfinished = 0, unheard = 1, heard = 2 };

  std::uint64_t id = 0;
  Digits number;  // the mailbox
  bool is_greeting = false;
  State state = State::unfinished;
  Digits calling;  // as in the records; empty if it is unknown or restricted
  WallTime time;
  Duration length{};

  bool is_message() const { return !is_greeting && state != State::unfinished; }
  bool is_own_greeting() const { return is_greeting && state != State::unfinished; }
  bool is_new() const { return !is_greeting && state == State::unheard; }
};

using Path = Text<PATH_MAX>;
Path recordings_folder(std::string_view state_dir);
Path file_of(std::string_view state_dir, const Recording& recording);

// In libsodium's text form. Empty while the PIN is the initial one.
using PinHash = Text<128>;
// Since local midnight. None: there is no notification call.
using CallTime = std::optional<std::chrono::minutes>;

// Sets what it holds and leaves the rest, so that two calls to one mailbox undo nothing.
struct MailboxOptions {
  Digits number;
  std::optional<PinHash> pin;
  std::optional<CallTime> call_time;
  std::optional<WallTime> locked_until;
};

struct AddRecording {
  Recording recording;
};
// Its state and length. One that has been erased meanwhile stays erased.
struct UpdateRecording {
  Recording recording;
};
// With its file.
struct EraseRecording {
  Recording recording;
};

using MailboxChange = std::variant<MailboxOptions, AddRecording, UpdateRecording, EraseRecording>;

}  // namespace isdnx::store
