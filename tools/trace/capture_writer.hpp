#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "tools/trace/frame.hpp"

namespace isdnx::trace {

// Writes pcapng, with an interface for each span and the call's id as each frame's comment. The
// file is whole after every frame.
class CaptureWriter {
 public:
  explicit CaptureWriter(std::ostream& out);

  void write(const Frame& frame);

 private:
  std::size_t interface_of(const Frame& frame);

  std::ostream& out_;
  std::vector<std::string> interfaces_;
};

}  // namespace isdnx::trace
