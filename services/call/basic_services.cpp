#include "services/call/basic_services.hpp"

namespace isdnx::call {
namespace {

using settings::BasicService;

std::optional<BasicService> bearer_service(const Bearer& bearer) {
  switch (bearer.capability()) {
    case TransferCapability::speech: return BasicService::speech;
    case TransferCapability::audio: return BasicService::audio;
    case TransferCapability::unrestricted_digital:
    case TransferCapability::digital_with_tones: return BasicService::data;
    default: return std::nullopt;
  }
}

// Q.931 4.5.17, octet 4.
std::optional<BasicService> teleservice(const Bearer& bearer, const HighLayer& high_layer) {
  switch (high_layer.size() < 2 ? 0 : high_layer[1] & 0x7FU) {
    case 0x01:
      if (bearer.capability() == TransferCapability::digital_with_tones) {
        return BasicService::telephony_7khz;
      }
      return bearer.is_voice() ? std::optional{BasicService::telephony} : std::nullopt;
    case 0x04: return BasicService::fax_g3;
    case 0x21: return BasicService::fax_g4;
    case 0x31: return BasicService::teletex;
    case 0x32: return BasicService::videotex;
    case 0x60: return BasicService::videotelephony;
    default: return std::nullopt;
  }
}

}  // namespace

settings::BasicServices basic_services_of(const Setup& setup) {
  settings::BasicServices services;
  if (const auto service = bearer_service(setup.bearer)) {
    services.add(*service);
  }
  if (setup.high_layers.empty() && setup.bearer.is_voice()) {
    services.add(BasicService::telephony);
  }
  for (const HighLayer& high_layer : setup.high_layers) {
    if (const auto service = teleservice(setup.bearer, high_layer)) {
      services.add(*service);
    }
  }
  return services;
}

}  // namespace isdnx::call
