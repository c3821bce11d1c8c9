#pragma once

#include "stack/lapd/entity.hpp"
#include "tests/services/support/fake_span.hpp"
#include "tests/simulation/wire.hpp"

namespace isdnx::simulation {

// A user's end of a bad line. The data link procedures are symmetric, so it is the network's own
// entity with the C/R bit turned over; on a bus it also asks for a TEI, and lives by it.
class UserLink : private lapd::Physical, private lapd::Listener {
 public:
  UserLink(Environment& environment, Weather& weather, test::FakeSpan& span,
           std::function<void(Octets message)> on_message);

  void send_message(Octets message) { entity_.send(0, message); }
  // Q.921 5.3.5: asks the network to check who has this TEI.
  void verify(lapd::Tei tei);
  std::optional<lapd::Tei> tei() const { return tei_; }

 private:
  void send(Octets frame) override;
  // The user's layer 1 is always up, and its calls do not care about the link.
  void activate() override {}
  void on_established(lapd::Tei /*tei*/) override {}
  void on_released(lapd::Tei /*tei*/) override {}
  void on_message(lapd::Tei /*tei*/, Octets message) override { on_message_(message); }

  void receive(Octets frame);
  void manage_tei(Octet reference, Octet type, lapd::Tei subject);
  void send_management(Octet type, lapd::Tei subject);
  void ask_for_tei();
  void hold(std::optional<lapd::Tei> tei);

  Weather& weather_;
  std::function<void(Octets)> on_message_;
  Wire outward_;
  Wire inward_;
  lapd::Entity entity_;
  std::optional<lapd::Tei> tei_;
  Octet reference_ = 0;
  Timer t202_;
};

}  // namespace isdnx::simulation
