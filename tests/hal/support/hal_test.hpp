#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "hal/lines.hpp"
#include "tests/hal/support/audio.hpp"
#include "tests/hal/support/far_end.hpp"
#include "tests/support/scratch_folder.hpp"

namespace isdnx::test {

using hal::SpanType;

// An open line, and all that it has told the layers above.
struct WatchedLine : hal::SpanListener {
  void on_line_state(hal::LineState state) override { states.push_back(state); }
  void on_frame(hal::Frame frame) override { frames.emplace_back(frame.begin(), frame.end()); }
  void on_damaged_frame() override { ++damaged; }

  hal::BChannel& b(unsigned timeslot) const { return line->b_channel(timeslot); }
  bool send(const Bytes& frame) const { return line->d_channel().send(frame); }
  std::uint64_t count(std::string_view name) const;

  std::unique_ptr<hal::Line> line;
  std::vector<hal::LineState> states;
  std::vector<Bytes> frames;
  int damaged = 0;
};

// The hardware layer alone, with the test as its signalling thread.
class HalTest : public testing::Test, hal::Reporter {
 protected:
  WatchedLine& open(const hal::SpanDescription& description);
  FarEnd& far_end(shim::Descriptor descriptor);
  // To a socket in the run directory, such as "office.b1".
  FarEnd& connect(const std::string& socket_name);

  void turn();
  // Throws after a minute.
  void wait_until(const std::function<bool()>& condition);
  void wait_for(const WatchedLine& watched, hal::LineState state);
  void wait_to_hear(const FarEnd& end, std::size_t octets);

  ScratchFolder folder;
  hal::LinesOptions options{folder.root()};  // may be changed before the first `open`
  std::vector<std::string> reports;
  hal::EventLoop loop;
  std::unique_ptr<hal::Lines> lines;

 private:
  void on_report(hal::Severity severity, std::string_view span, std::string_view text) override;

  std::list<WatchedLine> watched_;
  std::list<FarEnd> far_ends_;
};

}  // namespace isdnx::test
