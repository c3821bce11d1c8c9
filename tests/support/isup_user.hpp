#pragma once

#include <string>
#include <utility>
#include <vector>

#include "stack/mtp/message.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {

// An ISUP message that is known by its number: a blocking message for that circuit.
inline Bytes numbered_message(unsigned number) {
  return {static_cast<Octet>(number), static_cast<Octet>(number >> 8), 0x13};
}

// Stands in for ISUP above MTP3 or M3UA.
class IsupUser : public mtp::User {
 public:
  // "resume", "pause", "congested" ... since it was last asked.
  std::vector<std::string> hears() { return std::exchange(events_, {}); }

  std::vector<unsigned> received;  // circuits

 private:
  void on_transfer(Octets message) override { received.push_back(message[0] | message[1] << 8); }
  void on_pause() override { events_.emplace_back("pause"); }
  void on_resume() override { events_.emplace_back("resume"); }
  void on_status(mtp::PeerStatus status) override { events_.emplace_back(name_of(status)); }

  std::vector<std::string> events_;
};

}  // namespace isdnx::test
