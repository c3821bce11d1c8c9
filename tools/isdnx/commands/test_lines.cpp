#include "tools/isdnx/commands/test_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <csignal>

namespace isdnx::cli {
namespace {

volatile std::sig_atomic_t interrupted = 0;

}  // namespace

const settings::Span& virtual_access(const settings::Settings& settings, std::string_view name) {
  std::vector<std::string_view> usable;
  for (const settings::Span& span : settings.spans) {
    const auto has_it = [&](const settings::Trunk& trunk) {
      return std::ranges::count(trunk.spans, span.name) != 0;
    };
    if (span.dahdi || std::ranges::any_of(settings.trunks, has_it)) {
      continue;
    }
    if (span.name == name) {
      return span;
    }
    usable.push_back(span.name);
  }
  throw Failure{Status::usage,
                fmt::format("{} is not a virtual span for subscribers; the file has {}", name,
                            usable.empty() ? "none" : fmt::to_string(fmt::join(usable, ", ")))};
}

double quantity(const Request& request, std::string_view name, double most, double otherwise) {
  if (!request.has(name)) {
    return otherwise;
  }
  const std::string& text = request.text(name);
  double value = -1;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, value).ptr != end || !(value >= 0 && value <= most)) {
    throw Failure{Status::usage,
                  fmt::format("--{} takes a number from 0 to {}, not \"{}\"", name, most, text)};
  }
  return value;
}

Duration seconds(const Request& request, std::string_view name, double otherwise) {
  constexpr double most = 10'000'000;
  return duration_cast<Duration>(
      std::chrono::duration<double>{quantity(request, name, most, otherwise)});
}

TransferCapability chosen_bearer(const Request& request) {
  const std::string name = request.text("bearer", "speech");
  if (name == "speech") {
    return TransferCapability::speech;
  }
  if (name != "audio" && name != "data") {
    throw Failure{Status::usage, fmt::format("--bearer is speech, audio or data, not {}", name)};
  }
  return name == "audio" ? TransferCapability::audio : TransferCapability::unrestricted_digital;
}

bool is_interrupted() {
  [[maybe_unused]] static const bool listening = [] {
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) { interrupted = 1; };
    action.sa_flags = SA_RESETHAND;
    return sigaction(SIGINT, &action, nullptr) + sigaction(SIGTERM, &action, nullptr) == 0;
  }();
  return interrupted != 0;
}

}  // namespace isdnx::cli
