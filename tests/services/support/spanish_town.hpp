#pragma once

#include <fmt/core.h>

#include "tests/services/support/town.hpp"

namespace isdnx::test {

// The town as ITE-CD-005 knows it.
class SpanishTown : public Town {
 public:
  static constexpr q931::MessageType national_register{0x64};
  static constexpr q931::MessageType national_acknowledge{0x6C};

  // A subscriber's lines for `with`: telefonica("'clip', 'cw'").
  static std::string telefonica(std::string_view services = "") {
    return fmt::format("profile = 'telefonica'\nservices = [{}]", services);
  }

  // Sends a code in REGISTRO NACIONAL, and returns the reply.
  static Received registers(Terminal& terminal, std::string_view keys,
                            std::string_view elements = "") {
    terminal.opens(national_register, keypad(keys) + std::string{elements});
    return terminal.receives();
  }

  static std::string calling(std::string_view contents) { return element(0x6C, contents); }
};

}  // namespace isdnx::test
