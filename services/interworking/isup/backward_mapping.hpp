#pragma once

#include "services/interworking/isup/border.hpp"

// ACM, CPG, CON and ANM, and the call's progress and answer: Q.699 2.1.1.3 to 2.1.1.6, and 3.1.1.3
// to 3.1.1.6.
namespace isdnx::isup {

// Reads the backward messages of one call.
class BackwardReader {
 public:
  call::Progress read_progress(const Message& message, const Border& border, bool voice);
  call::Answer read_answer(const Message& message, const Border& border);

 private:
  call::ProgressIndicators indicators_in(const Message& message);

  bool left_isdn_ = false;  // as the caller was last told
};

// Whether the caller's exchange would learn anything from it.
bool is_news(const call::Progress& progress);

// `type` is ACM or CPG.
Message write_progress(MessageType type, const call::Progress& progress, const Border& border);
// `type` is CON or ANM.
Message write_answer(MessageType type, const call::Answer& answer, const Border& border,
                     bool connected_line_requested);

}  // namespace isdnx::isup
