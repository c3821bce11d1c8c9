#pragma once

#include "tests/services/support/town.hpp"
#include "tests/services/support/trunks.hpp"

namespace isdnx::test {

using isup::Code;
using Isup = isup::MessageType;

// The town's exchange with four trunks, so that it can take any role.
//   east   national       93     west   national       95
//   world  international  +      isles  international  +44
class Crossroads : public Town {
 public:
  struct Trunks {
    std::string east;
    std::string west;
    std::string world;
  };

  static constexpr std::string_view eastern = "935550700";
  static constexpr std::string_view western = "955550800";
  static constexpr std::string_view complete = "a1";

  void with(Extras extras, const Trunks& trunks = {}) {
    extras.rest +=
        trunk_tables("east", "routes = ['93']\n" + trunks.east) +
        trunk_tables("west", "routes = ['95']\n" + trunks.west) +
        trunk_tables("world", "network = 'international'\nroutes = ['+']\n" + trunks.world) +
        trunk_tables("isles", "network = 'international'\nroutes = ['+44']");
    Town::with(extras);
  }

  void forward_alice_east() {
    with({.alice = "services = ['cfu']"});
    alice.opens(setup, std::string{speech_bearer} + keypad(fmt::format("*21*{}#", eastern)));
    alice.is_cleared();
  }

  // Parameters with a national or an international number; see Q.763 3.10 for the indicators.
  static std::string national(Code code, Octet indicators, std::string_view digits) {
    return parameter(code, address(3, indicators, digits));
  }
  static std::string foreign(Code code, Octet indicators, std::string_view digits) {
    return parameter(code, address(4, indicators, digits));
  }
  static std::string generic(std::string_view qualifier, const std::string& contents) {
    return parameter(Code::generic_number, std::string{qualifier} + contents);
  }

  void TearDown() override {
    for (const char* span : {"east", "west", "world", "isles"}) {
      exchange.span(span).set_state(hal::LineState::down);
    }
    Town::TearDown();
  }

 private:
  TestExchange& with_trunks() {
    with({});
    return exchange;
  }

 public:
  IsupPeer east{with_trunks(), "east"};
  IsupPeer west{exchange, "west"};
  IsupPeer world{exchange, "world"};
  IsupPeer isles{exchange, "isles"};
};

}  // namespace isdnx::test
