#pragma once

#include <bitset>

#include "stack/lapd/port.hpp"

namespace isdnx::lapd {

using TeiSet = std::bitset<group_tei + 1>;

// Q.921 5.3.3: finds out whether a TEI has no terminal, one, or several.
class TeiCheck {
 public:
  class Verdicts {
   public:
    virtual ~Verdicts() = default;
    virtual void on_unused(Tei tei) = 0;
    virtual void on_duplicate(Tei tei) = 0;
  };

  TeiCheck(Port& port, Verdicts& verdicts);

  // One check runs at a time, and only on an active line; the rest wait for their turn.
  void request(const TeiSet& teis);
  void forget(Tei tei);

  void handle_response(Tei tei);
  void handle_layer1();

 private:
  void begin_next();
  void ask();
  void conclude();

  Port& port_;
  Verdicts& verdicts_;
  TeiSet wanted_;
  TeiSet asked_;
  TeiSet answered_;
  TeiSet answered_twice_;
  bool repeated_ = false;
  Timer t201_;
};

}  // namespace isdnx::lapd
