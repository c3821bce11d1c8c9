#pragma once

#include <array>
#include <memory>

#include "stack/lapd/data_link.hpp"
#include "stack/lapd/tei_check.hpp"
#include "stack/lapd/tei_message.hpp"

namespace isdnx::lapd {

// Q.921 5.3: owns a data link for each TEI in use. A point-to-point access has only TEI 0.
class TeiManager : DataLink::Management, TeiCheck::Verdicts {
 public:
  TeiManager(Port& port, Listener& listener);

  void handle_layer1();
  void handle_message(const TeiMessage& message);
  // A frame came with a TEI that has no link.
  void handle_stranger(Tei tei);

  DataLink* find(Tei tei) const { return tei < group_tei ? links_[tei].get() : nullptr; }
  // As `find`, but a fixed TEI on a bus gets its link when it is first used.
  DataLink* use(Tei tei);
  // Of a TEI that has a link.
  void remove(Tei tei);

 private:
  void assign(const TeiMessage& request);
  void verify(Tei tei);
  void reclaim_if_low();
  void send_removal(Tei tei);
  void free(Tei tei);
  void add_link(Tei tei);

  void on_doubtful(Tei tei) override;
  void on_unused(Tei tei) override;
  void on_duplicate(Tei tei) override;

  Port& port_;
  Listener& listener_;
  std::array<std::unique_ptr<DataLink>, group_tei> links_;
  TeiCheck check_;
  Tei last_assigned_ = group_tei - 1;
  bool has_removed_old_teis_ = false;
};

}  // namespace isdnx::lapd
