#include "services/functional/basic_service.hpp"

namespace isdnx::functional {
namespace {

struct ServiceName {
  settings::BasicService service;
  rose::BasicService spelt;
};

// The teleservices first.
constexpr ServiceName service_names[] = {
    {settings::BasicService::telephony, rose::BasicService::telephony},
    {settings::BasicService::fax_g3, rose::BasicService::fax_group_2_3},
    {settings::BasicService::fax_g4, rose::BasicService::fax_group_4},
    {settings::BasicService::teletex, rose::BasicService::teletex},
    {settings::BasicService::videotex, rose::BasicService::videotex},
    {settings::BasicService::videotelephony, rose::BasicService::videotelephony},
    {settings::BasicService::telephony_7khz, rose::BasicService::telephony_7khz},
    {settings::BasicService::speech, rose::BasicService::speech},
    {settings::BasicService::audio, rose::BasicService::audio},
    {settings::BasicService::data, rose::BasicService::unrestricted_digital},
};

}  // namespace

std::optional<settings::BasicService> meant_by(rose::BasicService spelt) {
  for (const ServiceName& name : service_names) {
    if (name.spelt == spelt) {
      return name.service;
    }
  }
  return std::nullopt;
}

rose::BasicService spelt(std::optional<settings::BasicService> service) {
  return service ? spelt(settings::BasicServices{*service}) : rose::BasicService::all;
}

rose::BasicService spelt(settings::BasicServices of_call) {
  for (const ServiceName& name : service_names) {
    if (of_call.contains(name.service)) {
      return name.spelt;
    }
  }
  return rose::BasicService::all;
}

}  // namespace isdnx::functional
