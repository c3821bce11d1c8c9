#include "tools/isdnx/output/screen.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace isdnx::cli {
namespace {

void put_now(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  std::fflush(stdout);
}

}  // namespace

bool Screen::is_possible() {
  const char* const terminal = std::getenv("TERM");
  return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 && terminal != nullptr &&
         terminal != std::string_view{"dumb"};
}

Screen::Screen() {
  tcgetattr(STDIN_FILENO, &before_);
  termios keys = before_;
  keys.c_lflag &= ~(ICANON | ECHO);
  keys.c_cc[VMIN] = 1;
  // Either would leave the shell on this screen.
  keys.c_cc[VSUSP] = keys.c_cc[VQUIT] = _POSIX_VDISABLE;
  tcsetattr(STDIN_FILENO, TCSANOW, &keys);
  put_now("\x1B[?1049h\x1B[?25l\x1B[?7l");  // the other screen, no cursor, no wrapping
}

Screen::~Screen() {
  put_now("\x1B[?7h\x1B[?25h\x1B[?1049l");
  tcsetattr(STDIN_FILENO, TCSAFLUSH, &before_);
}

// Each line erases what is left of the old one, since clearing the screen first would flicker.
void Screen::show(std::string_view page) {
  std::string text = "\x1B[H";
  for (const char letter : page) {
    text += letter == '\n' ? "\x1B[K\n" : std::string{letter};
  }
  put_now(text + "\x1B[J");
}

std::optional<char> Screen::key_within(Duration patience) {
  const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(patience).count();
  pollfd input{STDIN_FILENO, POLLIN, 0};
  if (poll(&input, 1, static_cast<int>(std::min<std::int64_t>(milliseconds, INT_MAX))) <= 0) {
    return std::nullopt;
  }
  char key = 0;
  return read(STDIN_FILENO, &key, 1) == 1 ? key : 'q';
}

}  // namespace isdnx::cli
