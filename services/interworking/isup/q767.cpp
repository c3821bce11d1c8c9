#include "services/interworking/isup/q767.hpp"

#include <algorithm>

namespace isdnx::isup {

bool reduce_to_q767(Message& message) {
  using enum MessageType;
  using enum Code;
  static constexpr MessageType call_messages[] = {iam, sam, acm, cpg, con, anm, sus, res, rel};
  static constexpr Code parameters[] = {access_transport,
                                        backward_indicators,
                                        called_number,
                                        calling_category,
                                        calling_number,
                                        cause,
                                        congestion_level,
                                        connected_number,
                                        connection_indicators,
                                        cug_interlock,
                                        event,
                                        forward_indicators,
                                        medium_requirement,
                                        optional_backward_indicators,
                                        optional_forward_indicators,
                                        subsequent_number,
                                        suspend_indicators,
                                        user_information,
                                        user_service};

  message.parameters.remove_if(
      [](Parameter parameter) { return std::ranges::count(parameters, parameter.code) == 0; });
  return std::ranges::count(call_messages, message.type) != 0;
}

}  // namespace isdnx::isup
