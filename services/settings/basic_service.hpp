#pragma once

#include <cstdint>
#include <initializer_list>

namespace isdnx::settings {

// The three bearer services, then the teleservices.
enum class BasicService : std::uint8_t {
  speech,
  audio,  // 3.1 kHz
  data,   // unrestricted digital
  telephony,
  fax_g3,
  fax_g4,
  teletex,
  videotex,
  videotelephony,
  telephony_7khz,
};

// What a subscription covers, or what a call is: its bearer service, and its teleservice if any.
class BasicServices {
 public:
  constexpr BasicServices() = default;
  constexpr BasicServices(std::initializer_list<BasicService> services) {
    for (const BasicService service : services) {
      add(service);
    }
  }

  static constexpr BasicServices all() {
    BasicServices services;
    services.bits_ = UINT16_MAX;
    return services;
  }

  constexpr void add(BasicService service) { bits_ |= bit(service); }

  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool contains(BasicService service) const { return (bits_ & bit(service)) != 0; }
  constexpr bool intersects(BasicServices other) const { return (bits_ & other.bits_) != 0; }
  // `all` also covers a call that is none of the named services.
  constexpr bool covers(BasicServices of_call) const {
    return *this == all() || intersects(of_call);
  }

  constexpr bool operator==(const BasicServices&) const = default;

 private:
  static constexpr std::uint16_t bit(BasicService service) {
    return 1U << static_cast<unsigned>(service);
  }

  std::uint16_t bits_ = 0;
};

}  // namespace isdnx::settings
