#pragma once

#include <list>
#include <string>
#include <vector>

#include "stack/q931/codec/element_list.hpp"
#include "tests/simulation/user_link.hpp"

namespace isdnx::simulation {

// A PBX or phone that makes and takes calls, uses every service, and now and then does the wrong
// thing or nothing at all.
class RandomUser {
 public:
  struct Habits {
    std::vector<std::string> dials;  // also numbers that lead nowhere
    std::string own_number;
    std::size_t most_calls = 2;
    // Told of every message from the network.
    std::function<void(const q931::Message&)> watcher;
  };

  RandomUser(Environment& environment, Weather& weather, test::FakeSpan& span, Habits habits);

  void hang_up(q931::CallReference reference);
  UserLink& link() { return link_; }

 private:
  enum class Phase { dialling, waiting, offered, alerting, active, disconnected, over };
  struct Known {
    q931::CallReference reference;
    Phase phase;
    std::string undialled;
  };

  // random_user.cpp
  void receive(Octets octets);
  void follow(const q931::Message& message);
  void act();
  void advance(Known& call);
  void place_call();
  void respond(Known& call);
  void clear(Known& call);
  void send(q931::MessageType type, q931::CallReference reference,
            const q931::ElementList& elements = {});
  q931::CallReference new_reference();
  q931::ElementList cause();

  // random_services.cpp
  void add_requests(q931::ElementList& setup);
  q931::ElementList answer_elements();
  void use_service(Known& call);
  void deflect(const Known& call);
  void act_outside_calls();
  std::string keypad_code();
  Number own_number();

  Weather& weather_;
  Dice& dice_;
  Habits habits_;
  bool primary_;
  UserLink link_;
  std::list<Known> calls_;
  std::uint16_t last_reference_ = 0;
  Timer next_act_;
};

}  // namespace isdnx::simulation
