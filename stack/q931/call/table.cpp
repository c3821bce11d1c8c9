#include "stack/q931/call/call.hpp"
#include "stack/q931/call/states.hpp"

namespace isdnx::q931 {

// N8, N11, N15 and N17 have no rows, since the network answers at once. N0 is the interface's, and
// N22 is a Broadcast's. A message without a row draws STATUS (Q.931 5.8.4), and one whose row has
// no handler is ignored.
std::span<const Call::Transition> Call::table() {
  using Type = MessageType;
  using namespace states;
  static constexpr Transition rows[]{
      // 5.1: a call from the user.
      {State::overlap_sending, Type::information, &Call::collect_digits},
      {State::overlap_sending, Expiry::t302, nullptr, &Call::end_dialling},
      {clearing | State::active, Type::connect_acknowledge},

      // 5.2: a call to the user.
      {State::call_present, Type::setup_acknowledge, &Call::take_response},
      {before_proceeding, Type::call_proceeding, &Call::take_response},
      {before_alerting, Type::alerting, &Call::take_response},
      {offered, Type::connect, &Call::take_response},
      {responded, Type::progress, &Call::take_response},
      {State::call_present, Expiry::t303, nullptr, &Call::repeat_setup},
      {State::overlap_receiving, Expiry::t304, nullptr, &Call::give_up_offer},
      {State::incoming_call_proceeding, Expiry::t310, nullptr, &Call::give_up_offer},
      {{State::incoming_call_proceeding, State::call_received},
       Expiry::t301,
       nullptr,
       &Call::give_up_offer},

      // 5.3: clearing.
      {not_clearing, Type::disconnect, &Call::release_after_disconnect},
      {State::disconnect_indication, Type::disconnect, &Call::release_after_collision},
      {State::release_request, Type::disconnect},
      {not_clearing | State::disconnect_indication, Type::release, &Call::complete_release},
      {State::release_request, Type::release, &Call::end_at_once},
      {all, Type::release_complete, &Call::end_at_once},
      {State::disconnect_indication, Expiry::t305, nullptr, &Call::release_after_waiting},
      {State::disconnect_indication, Expiry::t306, nullptr, &Call::release_after_waiting},
      {State::release_request, Expiry::t308, nullptr, &Call::repeat_release},

      // 5.6: call rearrangement.
      {State::active, Type::suspend, &Call::suspend},
      {State::suspended, Expiry::t307, nullptr, &Call::abandon_suspended},

      // 5.8.3.2 e, 5.8.10 and 5.8.11.
      {all, Type::setup},
      {all, Type::status_enquiry, &Call::answer_enquiry},
      {all, Type::status, &Call::check_status},

      // 5.9, Q.932 and Q.957.1: what does not change the state.
      {in_touch | State::call_initiated, Type::information, &Call::pass_up},
      {not_clearing | State::disconnect_indication, Type::facility, &Call::pass_up},
      {under_way, Type::notify, &Call::pass_up},
      {State::active, Type::user_information, &Call::pass_up},
      {State::active, Type::congestion_control, &Call::pass_up},
      {State::release_request, Type::information},
      {State::release_request, Type::facility},
      {not_clearing | State::disconnect_indication, Type::hold, &Call::request_hold},
      {not_clearing | State::disconnect_indication, Type::retrieve, &Call::request_retrieve},
  };
  return rows;
}

}  // namespace isdnx::q931
