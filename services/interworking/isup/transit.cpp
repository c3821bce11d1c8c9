#include "services/interworking/isup/transit.hpp"

#include "stack/isup/service_indicators.hpp"

namespace isdnx::isup {

// User information is left out: the typed values hold it, and with it a message that came in two
// segments would not fit.
call::Transit transit_of(const Message& message) {
  ParameterList parameters = message.parameters;
  parameters.remove(UserToUser::code);
  call::Transit transit{static_cast<Octet>(message.type)};
  const Octets octets = parameters.octets();
  transit.append(octets.first(std::min(octets.size(), call::Transit::capacity - 1)));
  return transit;
}

Message message_in(const call::Transit& transit) {
  Message message;
  if (!transit.empty()) {
    message.type = MessageType{transit[0]};
    message.parameters = ParameterList{transit.view().subspan(1)};
  }
  return message;
}

Message carried(MessageType type, const call::Transit& transit) {
  Message message = message_in(transit);
  message.type = type;
  return message;
}

AccessTransport access_transport_in(const Message& message) {
  return message.parameters.get<AccessTransport>().value_or(AccessTransport{});
}

void write(Message& message, const AccessTransport& transport) {
  if (transport != access_transport_in(message)) {
    message.parameters.remove(AccessTransport::code);
    if (transport != AccessTransport{}) {
      message.parameters.add(transport);
    }
  }
}

UserInformation user_information_in(const Message& message) {
  return message.parameters.get<UserToUser>().value_or(UserToUser{}).information;
}

void write(Message& message, const UserInformation& information) {
  if (!information.empty()) {
    message.parameters.add(UserToUser{information});
  }
}

call::Notifications notifications_in(const Message& message) {
  call::Notifications notifications;
  for (const auto [code, contents] : message.parameters) {
    if (code == GenericNotification::code && notifications.size() < notifications.capacity()) {
      if (const auto generic = decode_as<GenericNotification>(contents)) {
        notifications.push_back(generic->notification);
      }
    }
  }
  return notifications;
}

}  // namespace isdnx::isup
