#pragma once

#include <list>
#include <string>

#include "tests/dahdi/support/cable.hpp"
#include "tests/hal/support/hal_test.hpp"
#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// The first base of a fixture, so that the cables outlast whatever has their channels open.
class Cables {
 protected:
  Cable& lay(SpanType type, const std::string& d_mode = "dchan") {
    return cables_.emplace_back(type, d_mode);
  }

 private:
  std::list<Cable> cables_;
};

// The hardware layer alone, on the driver.
class CardHalTest : protected Cables, public HalTest {
 protected:
  // Returns once it is up.
  WatchedLine& open_on(const Cable& cable, hal::Signalling signalling = hal::Signalling::lapd) {
    WatchedLine& watched = open({"card", cable.type(), cable.span(), signalling});
    wait_for(watched, hal::LineState::up);
    return watched;
  }
};

// The built daemon on the near spans, and libpri on the far ones.
class CardTest : protected Cables, public SystemTest {
 protected:
  // The settings of a span, virtual without `dahdi`, and last of a subscriber of the same name.
  static std::string access(const std::string& name, SpanType type, std::optional<unsigned> dahdi,
                            const std::string& number);
  static std::string access(const std::string& name, const Cable& cable, const std::string& number);
  Pbx& attach_to(const Cable& cable, std::string_view span_name);
  void wait_for_span(std::string_view name, std::string_view state);

  // Unlike `b_channel` it keeps the driver's buffers full, so that what it says has no gaps.
  FarEnd& far_end(const Pbx& pbx, int timeslot);

 private:
  // Served during every wait.
  class ServedEnd : public FarEnd, public terminal::Source {
   public:
    ServedEnd(terminal::Loop& server, shim::Descriptor channel)
        : FarEnd(std::move(channel)), Source(server) {}

   private:
    int descriptor() const override { return -1; }
    void handle_readable() override {}
    std::optional<Duration> handle_time() override {
      serve();
      return std::nullopt;
    }
  };

  std::list<ServedEnd> far_ends_;
};

}  // namespace isdnx::test
