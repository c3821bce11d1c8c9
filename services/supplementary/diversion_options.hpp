#pragma once

#include "services/call/call.hpp"
#include "services/store/registration.hpp"

// What a served user has subscribed to and registered, as it bears on one call.
namespace isdnx::supplementary::diversion {

// Q.732.2 table 2-1.
struct Options {
  settings::NotifyCaller notify_caller;
  bool release_number;
  bool notify_served;
  bool remind;
};

Options options_of(const call::Call& call, const call::Party& served, settings::Service service);

// One of the three forwarding services, under each of its names.
struct Forwarding {
  settings::Service service;
  store::Kind kind;
  DiversionReason reason;
};

inline constexpr Forwarding cfu{settings::Service::cfu, store::Kind::cfu,
                                DiversionReason::unconditional};
inline constexpr Forwarding cfb{settings::Service::cfb, store::Kind::cfb, DiversionReason::busy};
inline constexpr Forwarding cfnr{settings::Service::cfnr, store::Kind::cfnr,
                                 DiversionReason::no_reply};

// Null unless the forwarding is both subscribed and registered for such a call.
const store::Registration* active(const call::Call& call, const call::Party& served,
                                  const Forwarding& forwarding);

}  // namespace isdnx::supplementary::diversion
