#include "kernel-shim/descriptor.hpp"

#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace isdnx::shim {

void Descriptor::close() {
  if (number_ >= 0) {
    ::close(std::exchange(number_, -1));
  }
}

Descriptor checked(int number, const char* what) {
  if (number < 0) {
    throw std::system_error(errno, std::generic_category(), what);
  }
  return Descriptor(number);
}

}  // namespace isdnx::shim
