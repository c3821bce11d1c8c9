#include "tools/sandbox/cable.hpp"

#include <array>

namespace isdnx::sandbox {

Cable::Cable(terminal::Loop& loop, shim::Descriptor first, shim::Descriptor second)
    : first_{loop, *this, std::move(first)}, second_{loop, *this, std::move(second)} {}

void Cable::End::handle_readable() {
  std::array<Octet, 1024> buffer{};
  const Octets datagram = port_.read(buffer);
  if (datagram.empty()) {
    return;
  }
  const bool from_first = this == &cable_.first_;
  (from_first ? cable_.second_ : cable_.first_).port_.write(datagram);
  if (cable_.on_datagram) {
    cable_.on_datagram(from_first, datagram);
  }
}

}  // namespace isdnx::sandbox
