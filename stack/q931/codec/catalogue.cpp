#include "stack/q931/codec/catalogue.hpp"

#include <algorithm>

namespace isdnx::q931 {
namespace {

constexpr Octet any_number = 0xFF;

template <const auto& Which>
constexpr ElementKind typed(std::string_view name, Octet most = 1,
                            std::size_t longest_carried = 0) {
  return {Which, name, [](const RawElement& raw) { return raw.as(Which).has_value(); }, most,
          longest_carried};
}

// Recognised, but of no use to a circuit-mode exchange without the service that it belongs to.
constexpr ElementKind unused(Octet code, std::string_view name) {
  return {{0, code}, name, [](const RawElement& raw) { return !raw.truncated; }, any_number};
}

constexpr auto usual_connected_subaddress = ie::national_connected_subaddress();

constexpr std::array element_kinds{
    typed<ie::bearer>("Bearer capability", 2),
    typed<ie::cause>("Cause", 2),
    typed<ie::channel>("Channel identification", any_number),
    typed<ie::called_number>("Called party number"),
    typed<ie::calling_number>("Calling party number", 2),
    typed<ie::sending_complete>("Sending complete"),
    typed<ie::progress>("Progress indicator", 2),
    typed<ie::facility>("Facility", any_number),
    typed<ie::call_identity>("Call identity"),
    typed<ie::call_state>("Call state"),
    typed<ie::notification>("Notification indicator", any_number),
    typed<ie::display>("Display"),
    typed<ie::date_time>("Date/time"),
    typed<ie::keypad>("Keypad facility"),
    typed<ie::connected_number>("Connected number"),
    typed<ie::connected_subaddress>("Connected subaddress", 1, Subaddress::capacity),
    typed<ie::calling_subaddress>("Calling party subaddress", 1, Subaddress::capacity),
    typed<ie::called_subaddress>("Called party subaddress", 1, Subaddress::capacity),
    typed<ie::redirecting_number>("Redirecting number", 2),
    typed<ie::redirection_number>("Redirection number"),
    typed<ie::restart_indicator>("Restart indicator"),
    typed<ie::low_layer>("Low layer compatibility", 4, LowLayer::capacity),
    typed<ie::high_layer>("High layer compatibility", 2, HighLayer::capacity),
    typed<ie::user_user>("User-user", 1, UserInformation::capacity),
    typed<ie::more_data>("More data"),
    typed<ie::congestion_level>("Congestion level"),
    typed<ie::charged_units>("Charging information (national)"),
    typed<ie::national_connected_number>("Connected number (national)"),
    typed<usual_connected_subaddress>("Connected subaddress (national)"),
    unused(0x0D, "Extended facility"),
    unused(0x20, "Network-specific facilities"),
    unused(0x32, "Information request"),
    unused(0x34, "Signal"),
    unused(0x38, "Feature activation"),
    unused(0x39, "Feature indication"),
    unused(0x3A, "Service profile identification"),
    unused(0x3B, "Endpoint identifier"),
    unused(0x78, "Transit network selection"),
    unused(0xD0, "Repeat indicator"),
};

}  // namespace

const ElementKind* kind_of(ElementId id) {
  const auto* found = std::ranges::find(element_kinds, id, &ElementKind::id);
  return found == element_kinds.end() ? nullptr : found;
}

}  // namespace isdnx::q931
