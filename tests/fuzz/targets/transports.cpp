// MTP and M3UA, the two ways in which ISUP is carried.

#include <algorithm>
#include <utility>

#include "stack/m3ua/asp.hpp"
#include "stack/m3ua/describe.hpp"
#include "stack/mtp/describe.hpp"
#include "stack/mtp/link_set.hpp"
#include "tests/fuzz/targets/script.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace isdnx::fuzz {
namespace {

constexpr mtp::Relation relation{1, 2, mtp::Network::national};

// In ISUP's place: it sends every message back.
class Mirror : mtp::User {
 public:
  explicit Mirror(mtp::Service& service) : service_{service} { service.attach(this); }

 private:
  void on_transfer(Octets message) override { service_.transfer(message.size() % 16, message); }
  void on_pause() override { require(!std::exchange(paused_, true), "pause follows resume"); }
  void on_resume() override { require(std::exchange(paused_, false), "resume follows pause"); }
  void on_status(mtp::PeerStatus /*status*/) override {}

  mtp::Service& service_;
  bool paused_ = true;
};

// The far end of a link, which knows enough of Q.703 to get a message past level 2.
struct FarLink : mtp::Physical {
  bool send(Octets unit) override {
    require(!mtp::describe(unit).fault, "units are valid");
    last = {unit[0], unit[1]};
    return true;
  }

  test::Bytes in_sequence(test::Bytes message) const {
    const auto next = static_cast<Octet>((last[0] & 0x80) | ((last[0] + 1) & 0x7F));
    const auto length = static_cast<Octet>(std::min<std::size_t>(message.size(), 63));
    message.insert(message.begin(), {last[1], next, length});
    return message;
  }

  std::array<Octet, 2> last{0xFF, 0xFF};
};

struct Gateway : m3ua::Association {
  void connect() override { connecting = true; }
  void abort() override { connected = connecting = false; }
  bool send(unsigned /*stream*/, Octets message) override {
    require(connected && !m3ua::describe(message).fault, "messages are valid");
    return true;
  }

  bool connecting = false;
  bool connected = false;
};

}  // namespace

// Actors 0 and 1 send a raw unit on their link, and 2 and 3 a message in sequence on those links.
void fuzz_mtp(Octets input) {
  QuietTime time;
  std::array<FarLink, 2> far;
  const std::array<mtp::Physical*, 2> physicals{far.data(), &far[1]};
  mtp::LinkSet links{time.environment, {time.log, "trunk"}, {relation, relation.peer}, physicals};
  const Mirror mirror{links};
  links.link(0).handle_line(true);
  links.link(1).handle_line(true);
  for (const Step& step : steps_of(input)) {
    time.elapse(step.pause);
    const std::size_t code = step.actor % 2;
    const test::Bytes unit = step.actor % 4 < 2 ? step.octets : far[code].in_sequence(step.octets);
    require_printable(mtp::describe(unit));
    links.link(code).handle_unit(unit);
  }
  time.elapse(std::chrono::seconds{10});
}

// Actor 0 sends a message, and 1 closes the association.
void fuzz_m3ua(Octets input) {
  QuietTime time;
  Gateway gateway;
  m3ua::Asp asp{time.environment, {time.log, "gateway"}, {.routing_context = 7}, gateway};
  m3ua::Route route{time.environment, {time.log, "trunk"}, asp, relation};
  const Mirror mirror{route};
  for (const Step& step : steps_of(input)) {
    time.elapse(step.pause);
    if (std::exchange(gateway.connecting, false)) {
      gateway.connected = true;
      asp.handle_connected(3);
    }
    require_printable(m3ua::describe(step.octets));
    if (gateway.connected && step.actor % 2 == 0) {
      asp.handle_message(step.octets);
    } else if (std::exchange(gateway.connected, false)) {
      asp.handle_closed("reset");
    }
  }
  time.elapse(std::chrono::seconds{10});
}

}  // namespace isdnx::fuzz
