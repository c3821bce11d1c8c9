#include "tests/hal/support/hal_test.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <stdexcept>

namespace isdnx::test {

std::uint64_t WatchedLine::count(std::string_view name) const {
  for (const hal::NamedCount& counter : line->status().counters) {
    if (counter.name == name) {
      return counter.value;
    }
  }
  throw std::runtime_error(fmt::format("no counter {}", name));
}

WatchedLine& HalTest::open(const hal::SpanDescription& description) {
  if (!lines) {
    lines = std::make_unique<hal::Lines>(loop, options, static_cast<hal::Reporter&>(*this));
  }
  WatchedLine& watched = watched_.emplace_back();
  watched.line = lines->open(description);
  watched.line->attach(&watched);
  return watched;
}

FarEnd& HalTest::far_end(shim::Descriptor descriptor) {
  return far_ends_.emplace_back(std::move(descriptor));
}

FarEnd& HalTest::connect(const std::string& socket_name) {
  return far_end(connect_to(folder.root() / socket_name));
}

void HalTest::turn() {
  loop.wait(hal::Clock::now() + std::chrono::milliseconds(2));
  loop.dispatch();
  for (FarEnd& end : far_ends_) {
    end.serve();
  }
}

void HalTest::wait_until(const std::function<bool()>& condition) {
  const auto deadline = hal::Clock::now() + std::chrono::minutes(1);
  while (!condition()) {
    if (hal::Clock::now() > deadline) {
      throw std::runtime_error(fmt::format("waited in vain; {}", fmt::join(reports, "; ")));
    }
    turn();
  }
}

void HalTest::wait_for(const WatchedLine& watched, hal::LineState state) {
  wait_until([&] { return watched.line->state() == state; });
}

void HalTest::wait_to_hear(const FarEnd& end, std::size_t octets) {
  wait_until([&] { return end.heard.size() >= octets; });
}

void HalTest::on_report(hal::Severity /*severity*/, std::string_view span, std::string_view text) {
  reports.push_back(fmt::format("{}: {}", span, text));
}

}  // namespace isdnx::test
