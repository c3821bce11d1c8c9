#include "stack/lapd/describe.hpp"
#include "stack/lapd/entity.hpp"
#include "stack/lapd/frame.hpp"
#include "tests/fuzz/targets/script.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace isdnx::fuzz {
namespace {

// Layer 3 sends every message back.
class Echo : lapd::Physical, lapd::Listener {
 public:
  Echo(Environment& environment, lapd::Access access)
      : entity{environment, {environment.log, "span"}, access, *this, *this} {
    entity.handle_layer1(lapd::Layer1::up);
  }

  lapd::Entity entity;

 private:
  void send(Octets frame) override { require(lapd::decode(frame).has_value(), "frames are valid"); }
  void activate() override {}
  void on_established(lapd::Tei /*tei*/) override {}
  void on_released(lapd::Tei /*tei*/) override {}
  void on_message(lapd::Tei tei, Octets message) override { entity.send(tei, message); }
};

}  // namespace

// Actor 0 sends a frame on a primary access, and 1 on a bus; 2 and 3 bounce those lines.
void fuzz_lapd(Octets input) {
  QuietTime time;
  std::array lines{Echo{time.environment, lapd::Access::primary},
                   Echo{time.environment, lapd::Access::bus}};
  for (const Step& step : steps_of(input)) {
    time.elapse(step.pause);
    lapd::Entity& entity = lines.at(step.actor % 2).entity;
    if (step.actor % 4 < 2) {
      require_printable(lapd::describe(step.octets));
      entity.handle_frame(step.octets);
    } else {
      entity.handle_layer1(lapd::Layer1::down);
      entity.handle_layer1(lapd::Layer1::up);
    }
  }
  for (Echo& line : lines) {
    line.entity.handle_layer1(lapd::Layer1::down);
  }
  time.elapse(std::chrono::minutes{1});
  require(time.clock.running() == 0, "a dead line has no timer");
}

}  // namespace isdnx::fuzz
