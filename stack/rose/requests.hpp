#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "stack/rose/address.hpp"
#include "stack/rose/codes.hpp"

// The services that have a single operation.
namespace isdnx::rose {

// EN 300 286. Its result is empty.
struct UserUserService {
  static constexpr Code operation{1};
  static constexpr std::string_view name = "UserUserService";

  int service = 1;        // 1 to 3
  bool preferred = true;  // false: the call requires it

  bool operator==(const UserUserService&) const = default;
};

// Q.955.1 1.4. It has errors but no result.
struct CugCall {
  static constexpr Code operation{2};
  static constexpr std::string_view name = "CUGCall";

  bool outgoing_access = false;
  std::optional<std::uint16_t> index;  // up to 32767

  bool operator==(const CugCall&) const = default;
};

// EN 300 130. Its result is empty.
struct McidRequest {
  static constexpr Code operation{3};
  static constexpr std::string_view name = "MCIDRequest";

  bool operator==(const McidRequest&) const = default;
};

// EN 300 745. A count of zero takes the indication away.
struct MwiIndicate {
  static constexpr std::array<Octet, 6> identifier{0x04, 0x00, 0x85, 0x69, 0x01, 0x03};
  static constexpr Code operation{0, identifier};  // {0 4 0 745 1 3}
  static constexpr std::string_view name = "MWIIndicate";

  std::optional<Number> controlling_user;  // the mailbox service
  std::optional<BasicService> basic_service;
  std::optional<std::uint16_t> messages;

  bool operator==(const MwiIndicate&) const = default;
};

void write(Writer& out, const UserUserService& argument);
void read(Reader& in, UserUserService& argument);
std::string words(const UserUserService& argument);

void write(Writer& out, const CugCall& argument);
void read(Reader& in, CugCall& argument);
std::string words(const CugCall& argument);

void write(Writer& out, const MwiIndicate& argument);
void read(Reader& in, MwiIndicate& argument);
std::string words(const MwiIndicate& argument);

}  // namespace isdnx::rose
