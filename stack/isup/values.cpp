#include "stack/isup/values.hpp"

namespace isdnx::isup {
namespace {

// Q.931 table 4-3.
enum AccessElement : Octet {
  progress_element = 0x1E,
  connected_subaddress_element = 0x4D,
  calling_subaddress_element = 0x6D,
  called_subaddress_element = 0x71,
  low_layer_element = 0x7C,
  high_layer_element = 0x7D,
  more_data_element = 0xA0,
};

template <class Value>
bool assign(Value& target, const std::optional<Value>& source) {
  if (source) {
    target = *source;
  }
  return source.has_value();
}

void keep_first(Subaddress& target, Octets contents) {
  if (target.empty()) {
    assign(target, Subaddress::from(contents));
  }
}

template <class List>
void keep(List& list, const std::optional<typename List::value_type>& value) {
  if (value && list.size() < list.capacity()) {
    list.push_back(*value);
  }
}

// None of these elements has fewer than two octets.
void read_element(Octet identifier, Octets contents, AccessTransport& transport) {
  if (contents.size() < 2) {
    return;
  }
  switch (identifier) {
    case progress_element:
      return keep(transport.progress,
                  ProgressIndicator{static_cast<ProgressDescription>(contents[1] & 0x7FU),
                                    static_cast<Location>(contents[0] & 0x0FU),
                                    static_cast<Octet>(contents[0] >> 5U & 3U)});
    case connected_subaddress_element: return keep_first(transport.connected_subaddress, contents);
    case calling_subaddress_element: return keep_first(transport.calling_subaddress, contents);
    case called_subaddress_element: return keep_first(transport.called_subaddress, contents);
    case low_layer_element: return keep(transport.low_layers, LowLayer::from(contents));
    case high_layer_element: return keep(transport.high_layers, HighLayer::from(contents));
    default: break;
  }
}

}  // namespace

OctetString<30> encode(const CauseIndicators& indicators) { return encode(indicators.cause); }

bool decode(Octets contents, CauseIndicators& indicators) {
  return assign(indicators.cause, decode_cause(contents));
}

Octets encode(const UserServiceInformation& information) { return information.bearer.contents(); }

bool decode(Octets contents, UserServiceInformation& information) {
  return assign(information.bearer, Bearer::decode(contents));
}

Octets encode(const UserToUser& user) { return user.information; }

bool decode(Octets contents, UserToUser& user) {
  return !contents.empty() && assign(user.information, UserInformation::from(contents));
}

Octets encode(const Teleservice& teleservice) { return teleservice.high_layer; }

bool decode(Octets contents, Teleservice& teleservice) {
  return contents.size() >= 2 && assign(teleservice.high_layer, HighLayer::from(contents));
}

OctetString<4> encode(const InterlockCode& interlock) {
  const auto pair = [](unsigned value) {
    return static_cast<Octet>(value / 10 % 10 << 4U | value % 10);
  };
  return {pair(interlock.network / 100U), pair(interlock.network % 100U),
          static_cast<Octet>(interlock.group >> 8U), static_cast<Octet>(interlock.group)};
}

bool decode(Octets contents, InterlockCode& interlock) {
  if (contents.size() != 4) {
    return false;
  }
  for (const unsigned pair : contents.first(2)) {
    if (pair >> 4U > 9 || (pair & 0x0FU) > 9) {
      return false;
    }
    interlock.network = interlock.network * 100 + (pair >> 4U) * 10 + (pair & 0x0FU);
  }
  interlock.group = contents[2] << 8U | contents[3];
  return true;
}

Contents encode(const AccessTransport& transport) {
  Contents contents;
  const auto append = [&](Octet identifier, Octets element) {
    if (!element.empty()) {
      contents.push_back(identifier);
      contents.push_back(static_cast<Octet>(element.size()));
      contents.append(element);
    }
  };
  if (transport.more_data) {
    contents.push_back(more_data_element);
  }
  for (const auto& [description, location, standard] : transport.progress) {
    append(progress_element,
           OctetString<2>{static_cast<Octet>(0x80U | standard << 5U | static_cast<Octet>(location)),
                          static_cast<Octet>(0x80U | static_cast<Octet>(description))});
  }
  append(connected_subaddress_element, transport.connected_subaddress);
  append(calling_subaddress_element, transport.calling_subaddress);
  append(called_subaddress_element, transport.called_subaddress);
  for (const LowLayer& low_layer : transport.low_layers) {
    append(low_layer_element, low_layer);
  }
  for (const HighLayer& high_layer : transport.high_layers) {
    append(high_layer_element, high_layer);
  }
  return contents;
}

bool decode(Octets contents, AccessTransport& transport) {
  constexpr Octet shift = 0x90;
  constexpr Octet non_locking = 0x08;
  unsigned locked_codeset = 0;
  unsigned codeset = 0;
  while (!contents.empty()) {
    const Octet identifier = contents[0];
    const std::size_t size = (identifier & 0x80U) != 0 ? 1
                             : contents.size() < 2     ? 2
                                                       : 2U + contents[1];
    if (size > contents.size()) {
      break;
    }
    transport.more_data |= identifier == more_data_element;
    if (size > 1 && codeset == 0) {
      read_element(identifier, contents.subspan(2, size - 2), transport);
    }
    if ((identifier & 0xF8U) == shift) {
      locked_codeset = identifier & 7U;
    }
    codeset = (identifier & 0xF8U) == (shift | non_locking) ? identifier & 7U : locked_codeset;
    contents = contents.subspan(size);
  }
  return true;
}

OctetString<33> encode(const RangeAndStatus& range) {
  OctetString<33> contents{static_cast<Octet>(range.count - 1)};
  for (unsigned bit = 0; range.status && bit < range.count; ++bit) {
    if (bit % 8 == 0) {
      contents.push_back(0);
    }
    contents[1 + bit / 8] |= static_cast<Octet>((*range.status)[bit] ? 1U << bit % 8 : 0U);
  }
  return contents;
}

bool decode(Octets contents, RangeAndStatus& range) {
  if (contents.empty()) {
    return false;
  }
  range.count = contents[0] + 1U;
  if (contents.size() > (range.count + 7) / 8) {
    CircuitSet& status = range.status.emplace();
    for (unsigned bit = 0; bit < range.count; ++bit) {
      status[bit] = (contents[1 + bit / 8] >> bit % 8 & 1U) != 0;
    }
  }
  return true;
}

}  // namespace isdnx::isup
