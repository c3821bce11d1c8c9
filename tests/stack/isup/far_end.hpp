#pragma once

#include <gmock/gmock.h>

#include <utility>

#include "stack/isup/circuit_group.hpp"
#include "tests/support/hex.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::isup {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

// Every neighbour of a circuit group: MTP and the peer below it, and call control above. The group
// has CICs 1-4 and 6-9, and controls the odd ones.
class FarEnd : public testing::Test,
               public test::VirtualTime,
               private mtp::Service,
               private TrunkListener,
               public CallListener {
 public:
  using Lines = std::vector<std::string>;

  // From the type on.
  static constexpr std::string_view plain_iam = "01 00 2001 0a 00 0200 04 03 10 21 f3";
  static constexpr std::string_view plain_acm = "06 1614 00";
  static constexpr std::string_view plain_rel = "0c 0200 02 80 90";

  // Acknowledges the group resets of the start.
  void bring_up();
  void receive(Cic cic, std::string_view octets);
  // "IAM 1" for each message since the last look, and the octets of the last of them.
  Lines sent();
  std::string last() const { return last_; }
  // What call control has been told since the last look.
  Lines told() { return std::exchange(told_, {}); }

  Circuit* seize();
  void answered_call_out();
  Circuit& answered_call_in(Cic cic);
  CircuitStatus status_of(Cic cic) const;

  mtp::User* user = nullptr;
  Node node = Node::end;
  bool repeats = false;  // whether a repeat attempt is made
  Circuit* offered = nullptr;
  Message delivered;

 private:
  void attach(mtp::User* attached) override { user = attached; }
  bool available() const override { return false; }
  bool transfer(Octet sls, Octets message) override;
  void on_incoming_call(Circuit& circuit, const Message& iam) override;
  void on_loop(Cic cic, bool looped) override;
  Node role() const override { return node; }
  void on_message(const Message& message) override;
  void on_released(const Message& release) override;
  void on_repeat_attempt() override;

  Lines sent_;
  Lines told_;
  std::string last_;

 public:
  CircuitGroup group{environment,
                     "trunk",
                     *this,
                     *this,
                     {{1, 2, mtp::Network::national}},
                     std::array{CicRange{1, 4}, CicRange{6, 9}}};
};

}  // namespace isdnx::isup
