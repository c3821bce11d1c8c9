#pragma once

#include "hal/media/timeslot.hpp"

namespace isdnx::hal {

// Keeps out audio that was sent before somebody began to listen, however late we come to read it.
class Gate {
 public:
  void open_from(Stamp moment) { from_ = moment; }

  bool admits(Stamp sent) {
    // The clock may have been set back since.
    if (sent < from_ && Stamp::clock::now() >= from_) {
      return false;
    }
    from_ = Stamp::min();
    return true;
  }

 private:
  Stamp from_ = Stamp::min();
};

}  // namespace isdnx::hal
