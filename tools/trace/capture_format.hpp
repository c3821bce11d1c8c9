#pragma once

#include <cstdint>
#include <string_view>

// The numbers of pcapng, and of the link types that tcpdump.org lists. The files are read and
// written here because libpcap writes no pcapng, and reads none whose links differ in type.
namespace isdnx::trace::capture {

inline constexpr std::uint32_t section_block = 0x0A0D0D0A;
inline constexpr std::uint32_t interface_block = 1;
inline constexpr std::uint32_t simple_packet_block = 3;
inline constexpr std::uint32_t packet_block = 6;
inline constexpr std::uint32_t byte_order_magic = 0x1A2B3C4D;

inline constexpr std::uint16_t comment_option = 1;
inline constexpr std::uint16_t application_option = 4;  // of a section
inline constexpr std::uint16_t name_option = 2;         // of an interface, as are the next two
inline constexpr std::uint16_t description_option = 3;
inline constexpr std::uint16_t resolution_option = 9;
inline constexpr std::uint16_t flags_option = 2;  // of a packet: 1 inbound, 2 outbound

// What isdnx says in those options.
inline constexpr std::string_view application = "isdnx";
inline constexpr std::string_view trunk_prefix = "trunk ";
inline constexpr std::string_view call_prefix = "call ";

enum class Link : std::uint16_t {
  loopback = 0,
  ethernet = 1,
  raw_ip = 101,
  linux_cooked = 113,
  mtp2_with_header = 139,
  mtp2 = 140,
  mtp3 = 141,
  user = 147,
  linux_lapd = 177,
  lapd = 203,
  ipv4 = 228,
  ipv6 = 229,
  sctp = 248,
  named_protocol = 252,
  linux_cooked_2 = 276,
};

inline constexpr std::uint16_t outgoing_packet = 4;     // in linux_lapd's header
inline constexpr std::uint16_t protocol_name_tag = 12;  // in named_protocol's

}  // namespace isdnx::trace::capture
