#include "stack/lapd/describe.hpp"

#include <fmt/format.h>

#include <string>

#include "stack/lapd/frame.hpp"
#include "stack/lapd/tei_message.hpp"

namespace isdnx::lapd {
namespace {

std::string sapi_in_words(Octet sapi) {
  switch (sapi) {
    case call_control_sapi: return "0 call control";
    case 16: return "16 X.25 packets";
    case management_sapi: return "63 layer 2 management";
    default: return std::to_string(sapi);
  }
}

std::string tei_in_words(Tei tei) { return tei == group_tei ? "127 (all)" : std::to_string(tei); }

void describe_management(const TeiMessage& message, Description& description) {
  std::string teis;
  for (const Tei tei : message.teis) {
    const bool any = tei == group_tei && message.type <= TeiMessageType::denied;
    teis += (teis.empty() ? "" : ", ") + (any ? "127 (any)" : tei_in_words(tei));
  }
  description.message = name_of(message.type);
  description.summary = "TEI " + teis;
  description.fields.push_back({"Reference", std::to_string(message.reference)});
  description.fields.push_back({"Action indicator", teis});
}

}  // namespace

Description describe(Octets frame) {
  Description description;
  const auto decoded = decode(frame);
  if (!decoded) {
    description.message = "INVALID";
    description.fault = "the frame is too short, or its address field is not two octets long";
    return description;
  }
  description.message = name_of(decoded->type);
  description.summary = "TEI " + tei_in_words(decoded->tei);
  description.fields = {
      {"SAPI", sapi_in_words(decoded->sapi)},
      {"TEI", tei_in_words(decoded->tei)},
      {"C/R",
       decoded->cr ? "1 network command or user response" : "0 user command or network response"},
  };
  const auto add = [&](const char* name, unsigned value) {
    description.fields.push_back({name, std::to_string(value)});
    description.summary += fmt::format(" {}={}", name, value);
  };
  if (decoded->type == FrameType::i) {
    add("N(S)", decoded->ns);
  }
  if (is_numbered(decoded->type)) {
    add("N(R)", decoded->nr);
  }
  if (decoded->poll_final) {
    add("P/F", 1);
  }

  if (const auto message = decode_tei_message(*decoded)) {
    describe_management(*message, description);
  } else if (decoded->type == FrameType::undefined) {
    description.fault = fmt::format("Q.921 has no control field {:02X}", frame[2]);
  } else if (!decoded->information.empty() && !layer3_payload(frame)) {
    description.fields.push_back({"Information", to_hex(decoded->information)});
  }
  return description;
}

std::optional<Octets> layer3_payload(Octets frame) {
  const auto decoded = decode(frame);
  if (!decoded || decoded->sapi != call_control_sapi || decoded->information.empty() ||
      (decoded->type != FrameType::i && decoded->type != FrameType::ui)) {
    return std::nullopt;
  }
  return decoded->information;
}

}  // namespace isdnx::lapd
