#pragma once

#include <bitset>
#include <boost/container/static_vector.hpp>
#include <cstdint>

#include "stack/core/bearer.hpp"
#include "stack/core/call_values.hpp"
#include "stack/isup/parameter_list.hpp"

// The parameters that are neither numbers nor indicators. The clauses are Q.763's.
namespace isdnx::isup {

// 3.12.
struct CauseIndicators {
  static constexpr Code code = Code::cause;
  Cause cause;
};

// 3.57.
struct UserServiceInformation {
  static constexpr Code code = Code::user_service;
  Bearer bearer;
};

// 3.61.
struct UserToUser {
  static constexpr Code code = Code::user_information;
  UserInformation information;
};

// 3.59.
struct Teleservice {
  static constexpr Code code = Code::teleservice;
  HighLayer high_layer;
};

// 3.15.
struct InterlockCode {
  static constexpr Code code = Code::cug_interlock;
  std::uint16_t network = 0;  // four digits, as a decimal value
  std::uint16_t group = 0;
};

// 3.3: the Q.931 elements that Q.699 maps. Any other is passed over, and so is one that is wrong.
struct AccessTransport {
  static constexpr Code code = Code::access_transport;
  boost::container::static_vector<ProgressIndicator, 2> progress;
  Subaddress connected_subaddress;
  Subaddress calling_subaddress;
  Subaddress called_subaddress;
  boost::container::static_vector<LowLayer, 4> low_layers;
  boost::container::static_vector<HighLayer, 2> high_layers;
  bool more_data = false;

  bool operator==(const AccessTransport&) const = default;
};

// Bit N is for the CIC N after a group message's own.
using CircuitSet = std::bitset<256>;

// 3.43.
struct RangeAndStatus {
  static constexpr Code code = Code::range_and_status;
  unsigned count = 0;  // the range, plus one
  std::optional<CircuitSet> status;
};

OctetString<30> encode(const CauseIndicators& indicators);
Octets encode(const UserServiceInformation& information);
Octets encode(const UserToUser& user);
Octets encode(const Teleservice& teleservice);
OctetString<4> encode(const InterlockCode& interlock);
Contents encode(const AccessTransport& transport);
OctetString<33> encode(const RangeAndStatus& range);

bool decode(Octets contents, CauseIndicators& indicators);
bool decode(Octets contents, UserServiceInformation& information);
bool decode(Octets contents, UserToUser& user);
bool decode(Octets contents, Teleservice& teleservice);
bool decode(Octets contents, InterlockCode& interlock);
bool decode(Octets contents, AccessTransport& transport);
bool decode(Octets contents, RangeAndStatus& range);

}  // namespace isdnx::isup
