#include "services/call/signals.hpp"

#include <algorithm>

namespace isdnx::call {

bool announces_in_band(const ProgressIndicators& indicators) {
  return std::any_of(indicators.begin(), indicators.end(), [](const ProgressIndicator& indicator) {
    return indicator.description == ProgressDescription::in_band ||
           indicator.description == ProgressDescription::not_end_to_end_isdn;
  });
}

void remove_in_band(ProgressIndicators& indicators) {
  const auto is_in_band = [](const ProgressIndicator& indicator) {
    return indicator.description == ProgressDescription::in_band;
  };
  indicators.erase(std::remove_if(indicators.begin(), indicators.end(), is_in_band),
                   indicators.end());
}

void add_indicator(ProgressIndicators& indicators, ProgressIndicator indicator) {
  if (std::any_of(indicators.begin(), indicators.end(), [&](const ProgressIndicator& present) {
        return present.description == indicator.description;
      })) {
    return;
  }
  if (indicators.size() == ProgressIndicators::static_capacity) {
    indicators.pop_back();
  }
  indicators.push_back(indicator);
}

}  // namespace isdnx::call
