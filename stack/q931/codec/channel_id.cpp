#include "stack/q931/codec/channel_id.hpp"

#include <bit>

#include "stack/q931/codec/elements.hpp"

namespace isdnx::q931 {
namespace {

// Octet 3.
constexpr Octet last_of_group = 0x80;
constexpr Octet interface_named = 0x40;
constexpr Octet primary_coding = 0x20;
constexpr Octet exclusive_choice = 0x08;
constexpr Octet d_channel = 0x04;
constexpr Octet any_channel = 0x03;
// Octet 3.2.
constexpr Octet slot_map = 0x10;
constexpr Octet b_channel_units = 0x03;

// Figure 4-19: the lowest bit of the map is timeslot 0 on E1, and timeslot 1 on T1.
unsigned first_in_map(std::size_t map_size) { return map_size == 3 ? 1 : 0; }

bool read_map(Octets map, ChannelId& id) {
  if (map.size() != 3 && map.size() != 4) {
    return false;
  }
  std::uint32_t bits = 0;
  for (const Octet octet : map) {
    bits = bits << 8U | octet;
  }
  id.map_size = map.size();
  id.channels = bits << first_in_map(map.size());
  return bits != 0;
}

// Equipment built to the 1988 text leaves the extension bit clear, so only the length counts.
bool read_numbers(Octets numbers, ChannelId& id) {
  for (const Octet octet : numbers) {
    const Timeslot number = octet & 0x7FU;
    if (number < id.channels.size()) {
      id.channels.set(number);
    } else {
      id.beyond_range = true;
    }
  }
  return !numbers.empty();
}

bool read_primary_channels(Octets rest, bool after_interface, ChannelId& id) {
  // An interface identifier can only name this interface, which has its own D channel.
  while (after_interface && !rest.empty()) {
    after_interface = (rest[0] & last_of_group) == 0;
    rest = rest.subspan(1);
  }
  if (rest.empty() || (rest[0] & 0x6FU) != b_channel_units) {
    return false;
  }
  return (rest[0] & slot_map) != 0 ? read_map(rest.subspan(1), id)
                                   : read_numbers(rest.subspan(1), id);
}

std::optional<ChannelId> decode_channel(Octets contents) {
  if (contents.empty()) {
    return std::nullopt;
  }
  ChannelId id;
  id.primary = (contents[0] & primary_coding) != 0;
  id.exclusive = (contents[0] & exclusive_choice) != 0;
  const unsigned selection = contents[0] & any_channel;
  if (selection == 0 || (contents[0] & d_channel) != 0) {
    id.selection = ChannelId::Selection::no_channel;
  } else if (selection == any_channel) {
    id.selection = ChannelId::Selection::any;
  } else if (!id.primary) {
    id.channels.set(selection);
  } else if (selection != 1 || !read_primary_channels(contents.subspan(1),
                                                      (contents[0] & interface_named) != 0, id)) {
    return std::nullopt;
  }
  return id;
}

Octet selection_bits(const ChannelId& id) {
  if (id.selection == ChannelId::Selection::indicated) {
    return id.primary || id.channels[1] ? 1 : 2;
  }
  return id.selection == ChannelId::Selection::any ? any_channel : 0;
}

Contents encode_channel(const ChannelId& id) {
  Contents contents;
  contents.push_back(last_of_group | (id.primary ? primary_coding : 0) |
                     (id.exclusive ? exclusive_choice : 0) | selection_bits(id));
  if (!id.primary || id.selection != ChannelId::Selection::indicated) {
    return contents;
  }
  contents.push_back(last_of_group | (id.map_size != 0 ? slot_map : 0) | b_channel_units);
  auto bits = id.channels.to_ulong();
  if (id.map_size != 0) {
    for (unsigned octet = id.map_size; octet-- > 0;) {
      contents.push_back(bits >> first_in_map(id.map_size) >> (8 * octet));
    }
    return contents;
  }
  while (bits != 0) {
    const int number = std::countr_zero(bits);
    bits &= bits - 1;
    contents.push_back(number | (bits == 0 ? last_of_group : 0));
  }
  return contents;
}

}  // namespace

const Coding<ChannelId> coding::channel{decode_channel, encode_channel};

std::string to_string(ChannelSet channels) {
  std::string text;
  for (Timeslot first = 0; first < channels.size(); ++first) {
    if (!channels[first]) {
      continue;
    }
    Timeslot last = first;
    while (last + 1 < channels.size() && channels[last + 1]) {
      ++last;
    }
    text += (text.empty() ? "" : ", ") + std::to_string(first);
    if (last != first) {
      text += "-" + std::to_string(last);
    }
    first = last;
  }
  return text;
}

}  // namespace isdnx::q931
