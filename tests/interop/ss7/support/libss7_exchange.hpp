#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "kernel-shim/descriptor.hpp"
#include "tools/terminal/loop.hpp"

extern "C" {
#include <libss7.h>
}

namespace isdnx::test {

// Unmodified libss7 as the far exchange on one signalling link: a virtual span's socket, or a DAHDI
// channel that is set up already. It acknowledges resets, blocks and releases, and answers calls.
class Libss7Exchange : public terminal::Source {
 public:
  struct Link {
    unsigned point_code = 2;
    unsigned peer_point_code = 1;
    int transport = SS7_TRANSPORT_DAHDIMTP2;  // or DAHDIDCHAN, where it sends its own fill-in
  };

  Libss7Exchange(terminal::Loop& loop, shim::Descriptor link, const Link& settings);
  ~Libss7Exchange() override;

  // National numbers.
  void dial(int cic, const std::string& called, const std::string& calling);
  void release(int cic, int cause = 16);
  void block(int cic);
  void reset(int cic);

  // Sets more of an answer, with libss7's own functions.
  std::function<void(isup_call*)> answer_extras;

  // The circuits that the peer has reset as a group, and those that it has blocked.
  const std::set<int>& group_reset() const { return group_reset_; }
  const std::set<int>& blocked() const { return blocked_; }
  // The calls that have been answered, and whose release is not yet complete.
  std::size_t answered_count() const { return answered_.size(); }
  // How many events of a kind, such as ISUP_EVENT_ANM, there have been, and the last of them.
  int count(int kind) const;
  const ss7_event& last(int kind) const { return seen_.at(kind).last; }
  // What any libss7 in this process has called an error.
  static std::vector<std::string>& errors();

 private:
  struct Seen {
    int count = 0;
    ss7_event last{};
  };

  int descriptor() const override { return link_.get(); }
  void handle_readable() override;
  std::optional<Duration> handle_time() override;

  void take_events();
  void react(ss7_event& event);
  void react_to_group(ss7_event_cicrange& event);
  void forget(int cic, isup_call* call);
  isup_call* call_on(int cic);

  shim::Descriptor link_;
  Link settings_;
  ss7* library_;
  std::map<int, isup_call*> calls_;
  std::set<int> answered_;
  std::set<int> group_reset_;
  std::set<int> blocked_;
  std::map<int, Seen> seen_;
};

}  // namespace isdnx::test
