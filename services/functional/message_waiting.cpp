#include "services/functional/message_waiting.hpp"

#include "services/functional/transport.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"

namespace isdnx::functional::message_waiting {

// The called party number tells a bus or a PBX whose lamp it is.
call::Verdict write_notice(dss1::Access& access, const call::Notice& notice) {
  const auto* const waiting = std::get_if<call::MessagesWaiting>(&notice);
  if (waiting == nullptr || access.subscriber()->profile != settings::Profile::etsi) {
    return call::Verdict::go_on;
  }
  const Number service{Digits{access.switchboard().plan()->settings().voicemail.number}};
  transport::announce(
      access,
      rose::MwiIndicate{service, rose::BasicService::speech,
                        static_cast<std::uint16_t>(waiting->count)},
      dss1::called_number_for(*access.subscriber(), call::national(waiting->number)));
  return call::Verdict::handled;
}

}  // namespace isdnx::functional::message_waiting
