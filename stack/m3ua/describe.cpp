#include "stack/m3ua/describe.hpp"

#include <string>

#include "stack/m3ua/message.hpp"
#include "stack/mtp/describe.hpp"

namespace isdnx::m3ua {

Description describe(Octets message) {
  Description description;
  const auto result = decode(message);
  const auto* decoded = std::get_if<Message>(&result);
  if (decoded == nullptr) {
    description.message = "INVALID";
    description.fault = name_of(std::get<ErrorCode>(result));
    return description;
  }
  description.message = name_of(decoded->kind);
  const auto add = [&](const char* name, Tag tag, auto in_words) {
    if (const auto number = decoded->number(tag)) {
      description.fields.push_back({name, std::string{in_words(*number)}});
      description.summary = description.fields.back().value;
    }
  };
  using Number = std::uint32_t;
  add("Routing context", Tag::routing_context,
      [](Number context) { return "context " + std::to_string(context); });
  add("Affected", Tag::affected_point_code,
      [](Number entry) { return "point code " + std::to_string(entry & 0xFFFFFF); });
  add("Cause", Tag::user_cause,
      [](Number both) { return name_of(mtp::status_of_cause(both >> 16)); });
  add("Error", Tag::error_code, [](Number code) { return name_of(static_cast<ErrorCode>(code)); });
  add("Status", Tag::status, [](Number notice) { return name_of(static_cast<Notice>(notice)); });
  if (const auto data = decoded->protocol_data()) {
    mtp::describe_message(*data, description);
  }
  return description;
}

std::optional<Octets> isup_payload(Octets message) {
  const auto result = decode(message);
  const auto* decoded = std::get_if<Message>(&result);
  const auto data = decoded != nullptr ? decoded->protocol_data() : std::nullopt;
  return data && data->user == mtp::UserPart::isup ? std::optional{data->data} : std::nullopt;
}

}  // namespace isdnx::m3ua
