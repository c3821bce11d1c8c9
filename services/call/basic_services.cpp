#include "services/call/basic_services.hpp"

#include "stack/q931/codec/values.hpp"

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

std::optional<BasicService> teleservice(const Bearer& bearer, const HighLayer& high_layer) {
  using q931::Teleservice;
  switch (q931::teleservice_of(high_layer).value_or(Teleservice{})) {
    case Teleservice::telephony:
      if (bearer.capability() == TransferCapability::digital_with_tones) {
        return BasicService::telephony_7khz;
      }
      return bearer.is_voice() ? std::optional{BasicService::telephony} : std::nullopt;
    case Teleservice::fax_group_3: return BasicService::fax_g3;
    case Teleservice::fax_group_4: return BasicService::fax_g4;
    case Teleservice::teletex: return BasicService::teletex;
    case Teleservice::videotex: return BasicService::videotex;
    case Teleservice::videotelephony: return BasicService::videotelephony;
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
