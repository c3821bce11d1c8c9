#include "services/exchange/span_descriptions.hpp"

namespace isdnx::exchange {

std::map<std::string, hal::SpanDescription> span_descriptions(const settings::Settings& settings) {
  std::map<std::string, hal::SpanDescription> all;
  for (const settings::Span& span : settings.spans) {
    all[span.name] = {span.name, span.type, span.dahdi};
  }
  for (const settings::Trunk& trunk : settings.trunks) {
    for (const std::string& span : trunk.spans) {
      all.at(span).signalling = hal::Signalling::mtp2;
    }
  }
  return all;
}

}  // namespace isdnx::exchange
