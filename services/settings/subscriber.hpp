#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/charging.hpp"
#include "services/settings/cug.hpp"
#include "services/settings/diversion.hpp"
#include "services/settings/subscription.hpp"

namespace isdnx::settings {

enum class Profile : std::uint8_t { etsi, telefonica };
enum class Language : std::uint8_t { es, en };

// [subscriber.NAME]
struct Subscriber {
  std::string name;
  std::vector<std::string> spans;    // several form one hunt group
  std::vector<std::string> numbers;  // national significant numbers, where x is any digit
  std::vector<std::string> routes;   // prefixes, international after "+"; "" takes all the rest
  Profile profile = Profile::etsi;
  std::vector<Subscription> services{Subscription{Service::clip}};
  bool overlap_receiving = false;
  unsigned ddi_digits = 0;           // the trailing digits that a PBX is sent; 0: all
  std::optional<Language> language;  // see `spoken_language`
  Advice advice = Advice::units;
  DiversionOptions diversion;
  Cug cug;

  // Whether `number` has the service on a call of these basic services. Allocates nothing.
  bool has(Service service, std::string_view number, BasicServices of_call) const;
  // Whether any number has it, for any basic service.
  bool has(Service service) const;
  bool owns(std::string_view number) const;

  // The first number; of a range, its lowest.
  std::string default_number() const;
  Language spoken_language() const {
    return language.value_or(profile == Profile::telefonica ? Language::es : Language::en);
  }

  bool operator==(const Subscriber&) const = default;
};

}  // namespace isdnx::settings
