#include "stack/q931/codec/code_points.hpp"

namespace isdnx::q931 {
namespace {

constexpr Octet national_escape = 0x00;
constexpr unsigned escaped = 0x100;

}  // namespace

std::optional<MessageType> take_message_type(Octets& octets) {
  const std::size_t size = !octets.empty() && octets[0] == national_escape ? 2 : 1;
  if (octets.size() < size) {
    return std::nullopt;
  }
  const auto type = static_cast<MessageType>(size == 2 ? escaped | octets[1] : octets[0]);
  octets = octets.subspan(size);
  return type;
}

OctetString<2> encode(MessageType type) {
  const auto octet = static_cast<Octet>(type);
  if ((static_cast<unsigned>(type) & escaped) != 0) {
    return {national_escape, octet};
  }
  return {octet};
}

std::string_view name_of(MessageType type) {
  using enum MessageType;
  switch (type) {
    case alerting: return "ALERTING";
    case call_proceeding: return "CALL PROCEEDING";
    case progress: return "PROGRESS";
    case setup: return "SETUP";
    case connect: return "CONNECT";
    case setup_acknowledge: return "SETUP ACKNOWLEDGE";
    case connect_acknowledge: return "CONNECT ACKNOWLEDGE";
    case user_information: return "USER INFORMATION";
    case suspend_reject: return "SUSPEND REJECT";
    case resume_reject: return "RESUME REJECT";
    case hold: return "HOLD";
    case suspend: return "SUSPEND";
    case resume: return "RESUME";
    case hold_acknowledge: return "HOLD ACKNOWLEDGE";
    case suspend_acknowledge: return "SUSPEND ACKNOWLEDGE";
    case resume_acknowledge: return "RESUME ACKNOWLEDGE";
    case hold_reject: return "HOLD REJECT";
    case retrieve: return "RETRIEVE";
    case retrieve_acknowledge: return "RETRIEVE ACKNOWLEDGE";
    case retrieve_reject: return "RETRIEVE REJECT";
    case disconnect: return "DISCONNECT";
    case restart: return "RESTART";
    case release: return "RELEASE";
    case restart_acknowledge: return "RESTART ACKNOWLEDGE";
    case release_complete: return "RELEASE COMPLETE";
    case segment: return "SEGMENT";
    case facility: return "FACILITY";
    case registration: return "REGISTER";
    case notify: return "NOTIFY";
    case status_enquiry: return "STATUS ENQUIRY";
    case congestion_control: return "CONGESTION CONTROL";
    case information: return "INFORMATION";
    case status: return "STATUS";
  }
  return {};
}

std::string_view name_of(State state) {
  using enum State;
  switch (state) {
    case null: return "N0 null";
    case call_initiated: return "N1 call initiated";
    case overlap_sending: return "N2 overlap sending";
    case outgoing_call_proceeding: return "N3 outgoing call proceeding";
    case call_delivered: return "N4 call delivered";
    case call_present: return "N6 call present";
    case call_received: return "N7 call received";
    case connect_request: return "N8 connect request";
    case incoming_call_proceeding: return "N9 incoming call proceeding";
    case active: return "N10 active";
    case disconnect_request: return "N11 disconnect request";
    case disconnect_indication: return "N12 disconnect indication";
    case suspend_request: return "N15 suspend request";
    case resume_request: return "N17 resume request";
    case release_request: return "N19 release request";
    case call_abort: return "N22 call abort";
    case overlap_receiving: return "N25 overlap receiving";
    case call_independent: return "N31 call independent";
    case suspended: return "suspended";
    case restart_request: return "REST1 restart request";
    case restart: return "REST2 restart";
  }
  return {};
}

}  // namespace isdnx::q931
