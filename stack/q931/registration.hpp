#pragma once

#include "stack/core/pooled.hpp"
#include "stack/q931/line.hpp"

namespace isdnx::q931 {

class Interface;

// Q.932 6.3.2: a call reference that the user opened for signalling alone, with REGISTER or with
// ITE-CD-005's REGISTRO NACIONAL. Requests do nothing once it has ended.
class Registration : public Pooled {
 public:
  Registration(Interface& interface, const Peer& peer);

  void attach(RegistrationListener& listener) { listener_ = &listener; }
  Tei tei() const { return peer_.tei; }
  bool open() const { return open_; }

  // FACILITY: the call reference stays open.
  void facility(const ElementList& elements);
  // RELEASE COMPLETE.
  void release(const Cause& cause, const ElementList& extra = {});
  // `Options::register_acknowledge`, which also ends it.
  void acknowledge(const ElementList& elements);

 private:
  friend Interface;

  void handle(const Received& received);
  void finish();
  void depart();

  Interface& interface_;
  Line& line_;
  Peer peer_;
  RegistrationListener* listener_ = nullptr;
  bool open_ = true;
  Timer departure_;
};

}  // namespace isdnx::q931
