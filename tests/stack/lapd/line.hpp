#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "stack/lapd/entity.hpp"
#include "stack/lapd/timers.hpp"
#include "tests/support/hex.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::lapd {

using namespace std::chrono_literals;
using Lines = std::vector<std::string>;

test::Bytes message_with(const std::string& word);

// An entity with a fake on either side. Frames are written as "SABME P", "UA F", "RR 3" (a
// response), "RR 3 P" (a command), "I 0 3 setup" (N(S), N(R), the message), with "64: " in front
// for a TEI other than 0; and TEI management as "ASSIGNED 64", "CHECK 127".
class LapdLine : public testing::Test, public test::VirtualTime, Physical, Listener {
 protected:
  explicit LapdLine(Access access) : entity{environment, {log, "span"}, access, *this, *this} {
    environment.durations.set(acknowledgement_delay, 0s);  // it has tests of its own
  }

  // Each returns what the network sends in answer.
  Lines user_sends(const std::string& frame);
  Lines user_sends_octets(const test::Bytes& frame);
  Lines layer1_goes(Layer1 state);
  Lines layer3_sends(const std::string& message, Tei tei = 0);
  Lines after(Duration duration);

  // Each returns what has happened since it was last asked.
  Lines network_sends() { return after(0s); }
  Lines layer3_hears();

  std::optional<State> state(Tei tei = 0) const;
  std::optional<Fault> last_fault() const;
  std::uint64_t counted(Counter counter) const { return entity.status().counters[counter]; }

  Entity entity;
  unsigned activations = 0;
  std::function<void()> layer3_reacts = [] {};

 private:
  void send(Octets frame) override;
  void activate() override { ++activations; }
  void on_established(Tei tei) override { hear(tei, "established"); }
  void on_released(Tei tei) override { hear(tei, "released"); }
  void on_message(Tei tei, Octets message) override;
  void hear(Tei tei, const std::string& event);

  Lines sent_;
  Lines heard_;
};

// A primary access on which the network has sent its first SABME.
class LapdStarting : public LapdLine {
 protected:
  explicit LapdStarting(Access access = Access::primary) : LapdLine{access} {
    EXPECT_EQ(layer1_goes(Layer1::up), Lines{"SABME P"});
  }
};

class LapdEstablished : public LapdStarting {
 protected:
  explicit LapdEstablished(Access access = Access::primary) : LapdStarting{access} {
    user_sends("UA F");
    EXPECT_EQ(layer3_hears(), Lines{"established"});
  }
};

class LapdBus : public LapdLine {
 protected:
  LapdBus() : LapdLine{Access::bus} {
    EXPECT_EQ(layer1_goes(Layer1::up), (Lines{"REMOVE 127", "REMOVE 127"}));
  }

  void connect_terminal_64() {
    EXPECT_EQ(user_sends("REQUEST 127"), Lines{"ASSIGNED 64"});
    EXPECT_EQ(user_sends("64: SABME P"), Lines{"64: UA F"});
    EXPECT_EQ(layer3_hears(), Lines{"64: established"});
  }
};

}  // namespace isdnx::lapd
