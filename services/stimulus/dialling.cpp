// ITE-CD-005 10: a user who has touched the keypad is dialling, with digits or without.

#include "services/interworking/dss1/caller.hpp"
#include "services/stimulus/steps.hpp"
#include "services/supplementary/hotline.hpp"

namespace isdnx::stimulus {

call::Verdict read_keypad_in_setup(dss1::Caller& leg, const q931::Message& setup) {
  if (setup.has(q931::ie::keypad)) {
    supplementary::hotline::decline(leg.call());
  }
  return call::Verdict::go_on;
}

call::Verdict read_first_information(dss1::AccessLeg& leg, q931::Tei /*tei*/,
                                     const q931::Message& message) {
  if (message.type() == q931::MessageType::information &&
      leg.call().state() == call::State::dialling) {
    supplementary::hotline::decline(leg.call());
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::stimulus
