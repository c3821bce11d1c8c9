#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tools/draft/asterisk_file.hpp"

namespace isdnx::draft {

// The settings in force at one line of chan_dahdi.conf.
struct Options {
  std::map<std::string, Entry, std::less<>> entries;

  // Null where it is not set, or set to nothing.
  const Entry* find(std::string_view key) const;
  // Empty where it is not set.
  std::string word(std::string_view key) const;
};

struct Channel {
  Entry source;
  std::shared_ptr<const Options> options;
  unsigned cic = 0;  // on SS7
};

struct ChanDahdi {
  std::map<unsigned, Channel> channels;
  std::map<unsigned, Channel> signalling_links;  // of SS7
  std::vector<Entry> timers;
};

// Gives each channel what it inherits, and notes each setting that isdnx has no use for.
ChanDahdi read_channels(const std::vector<Section>& sections, Notes& notes);

}  // namespace isdnx::draft
