#pragma once

#include "services/call/switchboard.hpp"
#include "services/stimulus/display.hpp"
#include "services/stimulus/keypad.hpp"

namespace isdnx::stimulus {

// Carries out one code that manages a service, and words the result. A subclass takes that to the
// user in the form in which the code came.
class Procedure {
 public:
  struct Result {
    DisplayText text;
    CauseValue cause = CauseValue::normal_clearing;
  };

  explicit Procedure(call::Switchboard& switchboard);
  virtual ~Procedure() = default;

  // `report` follows once: before this returns, or when the disk has answered. `named` is what the
  // message that brought the code says of itself.
  void carry_out(const Code& code, const call::Party& user, settings::BasicServices named);

 private:
  virtual void report(const Result& result) = 0;
  void manage_voicemail(Code::Action action, const call::Party& user,
                        settings::BasicServices named);

  call::Switchboard& switchboard_;
  // Worded beforehand, since the settings may be replaced while the disk works.
  Result if_stored_;
  Result if_refused_;
  store::Completion stored_;
};

}  // namespace isdnx::stimulus
