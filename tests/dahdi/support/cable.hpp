#pragma once

#include <string>

#include "hal/span.hpp"
#include "kernel-shim/descriptor.hpp"
#include "kernel-shim/sysfs.hpp"

namespace isdnx::test {

// Whether this is the virtual machine of tests/dahdi/run, whose driver is the tests' to change.
bool in_guest();

// Gives dahdi_cfg these lines of system.conf.
void dahdi_cfg(const std::string& lines);

// Two dynamic spans that the driver joins: the near one for the exchange, and the far one for the
// test. Every channel of both must be closed before it is destroyed.
class Cable {
 public:
  // `d_mode` is system.conf's word for both D channels; empty leaves the spans unconfigured.
  explicit Cable(hal::SpanType type, std::string d_mode = "dchan");
  Cable(const Cable&) = delete;
  Cable& operator=(const Cable&) = delete;
  ~Cable();

  hal::SpanType type() const { return type_; }
  // The near span's number, for the setting `dahdi`.
  unsigned span() const { return near_.number; }
  // Global channel numbers. Timeslot 0 is the D channel, here and below.
  unsigned near_channel(int timeslot) const;
  unsigned far_channel(int timeslot) const;

  // Non-blocking, with 32 buffers; a B channel passes octets as they are, and idles in silence.
  shim::Descriptor open_far(int timeslot) const;

  // Takes the far span away, which raises a red alarm. Its channels must be closed.
  void cut();
  void mend();
  // Takes the near span out of DAHDI, as unplugging a card would.
  void remove();
  void restore();
  // Sends frames with a bad FCS, and aborts. The far D channel must be closed.
  void send_noise() const;

 private:
  shim::SpanFacts create(int side) const;
  bool destroy(int side) const;
  void configure(const shim::SpanFacts& span) const;
  void tell_device(const std::string& attribute, const std::string& text) const;

  hal::SpanType type_;
  std::string d_mode_;
  int key_ = 0;
  shim::SpanFacts near_;
  shim::SpanFacts far_;
};

}  // namespace isdnx::test
