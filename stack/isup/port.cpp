#include "stack/isup/port.hpp"

#include "stack/isup/compatibility.hpp"
#include "stack/isup/indicators.hpp"

namespace isdnx::isup {
namespace {

bool may_be_segmented(MessageType type) {
  using enum MessageType;
  return type == iam || type == acm || type == cpg || type == anm || type == con;
}

// Q.763 table 49.
bool belongs_in_second_segment(Parameter parameter) {
  return parameter.code == Code::user_information || parameter.code == Code::access_transport ||
         parameter.code == Code::notification || parameter.code == Code::generic_number;
}

template <class Indicators>
void mark(ParameterList& parameters, bool segmented) {
  auto indicators = parameters.get_or_zero<Indicators>();
  indicators.segmented = segmented;
  parameters.set(indicators);
}

}  // namespace

bool is_segmented(const Message& message) {
  if (message.type == MessageType::iam) {
    return message.parameters.get_or_zero<OptionalForwardIndicators>().segmented;
  }
  return may_be_segmented(message.type) &&
         message.parameters.get_or_zero<OptionalBackwardIndicators>().segmented;
}

void mark_segmented(Message& message, bool segmented) {
  if (message.type == MessageType::iam) {
    mark<OptionalForwardIndicators>(message.parameters, segmented);
  } else {
    mark<OptionalBackwardIndicators>(message.parameters, segmented);
  }
}

void Port::send(Cic cic, Message message) {
  add_instructions(message);
  ParameterList excess;
  const Encoded whole = encode(cic, message, &excess);
  if (excess.empty() || !may_be_segmented(message.type)) {
    transfer(cic, whole);
    return;
  }
  Message second{MessageType::sgm, MessageCompatibility{}};
  message.parameters.remove_if([&](Parameter parameter) {
    if (belongs_in_second_segment(parameter)) {
      second.parameters.add(parameter);
    }
    return belongs_in_second_segment(parameter);
  });
  mark_segmented(message, true);
  transfer(cic, encode(cic, message));
  transfer(cic, encode(cic, second));
}

void Port::transfer(Cic cic, Octets octets) {
  counters.count(service_.transfer(cic & 0x0FU, octets) ? Count::sent : Count::not_sent);
}

void Port::report(Count count, Cic cic, std::string_view what, std::string_view detail) {
  logger.with("cic", cic)
      .log(counters.count(count) == 1 ? Level::warning : Level::debug, "{}: {}", what, detail);
}

}  // namespace isdnx::isup
