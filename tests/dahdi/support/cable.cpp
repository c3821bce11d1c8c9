#include "tests/dahdi/support/cable.hpp"

#include <dahdi/user.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <bitset>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "kernel-shim/channel.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {
namespace {

// The driver joins two spans by a key of one hexadecimal digit.
std::bitset<16> keys_in_use;

int channels_in(hal::SpanType type) {
  if (hal::is_basic(type)) {
    return 3;
  }
  return type == hal::SpanType::e1 ? 31 : 24;
}

unsigned position_of(int timeslot, hal::SpanType type) {
  if (timeslot != 0) {
    return timeslot;
  }
  return type == hal::SpanType::e1 ? 16 : channels_in(type);
}

bool control_dynamic(unsigned long request, dahdi_dynamic_span& span, int key, int side) {
  std::snprintf(span.driver, sizeof span.driver, "loc");
  std::snprintf(span.addr, sizeof span.addr, "%x:%d", key, side);
  const shim::Descriptor control(open("/dev/dahdi/ctl", O_RDWR | O_CLOEXEC));
  return ioctl(control.get(), request, &span) == 0;
}

}  // namespace

bool in_guest() { return std::getenv("ISDNX_IN_GUEST") != nullptr; }

void dahdi_cfg(const std::string& lines) {
  std::ofstream("/tmp/system.conf") << lines << "\nloadzone=us\ndefaultzone=us\n";
  if (std::system("dahdi_cfg -c /tmp/system.conf") != 0) {
    throw std::runtime_error("dahdi_cfg refused " + lines);
  }
}

Cable::Cable(hal::SpanType type, std::string d_mode) : type_(type), d_mode_(std::move(d_mode)) {
  if (!in_guest()) {
    throw std::runtime_error("this test runs only under tests/dahdi/run");
  }
  while (keys_in_use.test(key_)) {
    ++key_;
  }
  keys_in_use.set(key_);
  near_ = create(0);
  far_ = create(1);
}

Cable::~Cable() {
  destroy(1);  // it may have been cut
  EXPECT_TRUE(destroy(0)) << "a channel of the span is still open";
  keys_in_use.reset(key_);
}

shim::SpanFacts Cable::create(int side) const {
  dahdi_dynamic_span span{.numchans = channels_in(type_)};
  const bool created = control_dynamic(DAHDI_DYNAMIC_CREATE, span, key_, side);
  const auto facts = shim::Sysfs().span(span.spanno);
  if (!created || !facts) {
    throw std::runtime_error("cannot create a dynamic span");
  }
  configure(*facts);
  return *facts;
}

bool Cable::destroy(int side) const {
  dahdi_dynamic_span span{};
  return control_dynamic(DAHDI_DYNAMIC_DESTROY, span, key_, side);
}

void Cable::configure(const shim::SpanFacts& span) const {
  if (d_mode_.empty()) {
    return;
  }
  std::string lines;
  for (unsigned position = 1; position <= span.signalling.size(); ++position) {
    lines += fmt::format("{}={}\n", position == position_of(0, type_) ? d_mode_ : "bchan",
                         span.channel(position));
  }
  dahdi_cfg(lines);
}

unsigned Cable::near_channel(int timeslot) const {
  return near_.channel(position_of(timeslot, type_));
}

unsigned Cable::far_channel(int timeslot) const {
  return far_.channel(position_of(timeslot, type_));
}

shim::Descriptor Cable::open_far(int timeslot) const {
  shim::Channel channel(far_channel(timeslot), 32, timeslot == 0 ? 1024 : 160);
  if (timeslot != 0) {
    channel.use_for_audio(type_ == hal::SpanType::t1 ? DAHDI_LAW_MULAW : DAHDI_LAW_ALAW);
  }
  return shim::checked(fcntl(channel.descriptor(), F_DUPFD_CLOEXEC, 0), "dup");
}

void Cable::cut() { ASSERT_TRUE(destroy(1)) << "a channel of the far span is still open"; }

void Cable::mend() { far_ = create(1); }

void Cable::tell_device(const std::string& attribute, const std::string& text) const {
  for (const auto& device : std::filesystem::directory_iterator("/sys/bus/dahdi_devices/devices")) {
    std::string identity;
    std::ifstream(device.path() / "hardware_id") >> identity;
    if (identity == near_.name) {
      ASSERT_TRUE(std::ofstream(device.path() / attribute) << text << std::flush);
      return;
    }
  }
  FAIL() << "no device has the span " << near_.name;
}

void Cable::remove() { tell_device("unassign_span", "1"); }

void Cable::restore() {
  tell_device("assign_span", fmt::format("1:{}:{}", near_.number, near_.base_channel));
  configure(near_);
}

void Cable::send_noise() const {
  dahdi_cfg(fmt::format("bchan={}", far_channel(0)));
  {
    shim::Channel raw(far_channel(0), 32, 160);
    for (int round = 0; round < 5; ++round) {
      raw.write(hex("7e 7e 12 34 56 12 34 56 7e 7e 12 34 56 12 ff ff 7e 7e"));
    }
    // Closing drops what is unsent, and the driver does not tell how much that is.
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
  }
  dahdi_cfg(fmt::format("{}={}", d_mode_, far_channel(0)));
}

}  // namespace isdnx::test
