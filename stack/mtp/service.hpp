#pragma once

#include <cstddef>
#include <cstdint>

#include "stack/core/octets.hpp"

namespace isdnx::mtp {

// Q.704 2.2.2: 14 bits.
using PointCode = std::uint16_t;
inline constexpr PointCode last_point_code = 0x3FFF;

// Q.704 14.2.2.
enum class Network : Octet { international = 0, international_spare, national, national_spare };

// Q.703 2.3.8: 272 octets, less the routing label.
inline constexpr std::size_t longest_user_message = 268;

// The two ends of a trunk.
struct Relation {
  PointCode own;
  PointCode peer;
  Network network;
};

// Q.701 8.5: the causes of MTP-STATUS.
enum class PeerStatus : std::uint8_t {
  congested,
  user_part_unknown,
  user_part_unequipped,
  user_part_inaccessible,
};

// ISUP, as MTP sees it. It may transfer from within any of these.
class User {
 public:
  virtual ~User() = default;
  // MTP-TRANSFER indication: an ISUP message from the peer, starting at the CIC.
  virtual void on_transfer(Octets message) = 0;
  // MTP-PAUSE and MTP-RESUME. They alternate, and a service starts paused.
  virtual void on_pause() = 0;
  virtual void on_resume() = 0;
  // MTP-STATUS.
  virtual void on_status(PeerStatus status) = 0;
};

// Carries ISUP within one signalling relation, over MTP3 or M3UA.
class Service {
 public:
  virtual ~Service() = default;
  // One user at a time; null detaches it. Only later changes are reported.
  virtual void attach(User* user) = 0;
  // Whether the user was last told, or would have been told, to resume.
  virtual bool available() const = 0;
  // MTP-TRANSFER request: `message` starts at the CIC. Messages with the same `sls` (for ISUP, the
  // low four bits of the CIC) stay in order. False, and counted, if the message was dropped.
  virtual bool transfer(Octet sls, Octets message) = 0;
};

}  // namespace isdnx::mtp
