#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/draft/entry.hpp"

namespace isdnx::draft {

// A digital span, and where DAHDI has its channels.
struct Port {
  Entry source;
  unsigned number = 0;
  hal::SpanType type = hal::SpanType::e1;  // a BRI is taken for a bus
  unsigned base = 0;                       // the number of its first channel

  unsigned size() const;
  unsigned d_channel() const;
  bool has(unsigned channel) const { return channel >= base && channel < base + size(); }
};

struct SystemConf {
  std::vector<Port> ports;  // those for ISDN or SS7, in order
  std::vector<unsigned> mtp2_channels;
  std::optional<Entry> zone;
};

bool is_system_conf(const std::vector<std::string>& lines);
std::vector<Entry> read_system_conf(const std::string& path, const std::vector<std::string>& lines,
                                    Notes& notes);
// The file does not say which channels are a span's. They follow from the order and the sizes of
// the spans, and from where the D channels are.
SystemConf lay_out(const std::vector<Entry>& entries, Notes& notes);

}  // namespace isdnx::draft
