#include "kernel-shim/sysfs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <string_view>

namespace isdnx::shim {
namespace {

namespace fs = std::filesystem;

std::string attribute(const fs::path& path) {
  std::string line;
  std::ifstream file(path);
  std::getline(file, line);
  return line;
}

unsigned number_in(std::string_view text) {
  unsigned number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

// Devices come and go while we look, so nothing here throws.
std::vector<fs::path> entries(const fs::path& folder) {
  std::vector<fs::path> found;
  std::error_code error;
  for (fs::directory_iterator each(folder, error), end; !error && each != end;
       each.increment(error)) {
    found.push_back(each->path());
  }
  return found;
}

}  // namespace

bool Sysfs::driver_loaded() const {
  std::error_code error;
  return fs::exists(bus_ / "dahdi_spans", error);
}

std::optional<SpanFacts> Sysfs::span(unsigned number) const {
  const fs::path folder = bus_ / fmt::format("dahdi_spans/devices/span-{}", number);
  SpanFacts span{.number = number,
                 .name = attribute(folder / "name"),
                 .description = attribute(folder / "desc"),
                 .type = attribute(folder / "spantype"),
                 .line_config = attribute(folder / "lineconfig"),
                 .base_channel = number_in(attribute(folder / "basechan"))};
  if (span.base_channel == 0) {
    return std::nullopt;
  }
  const unsigned channels = number_in(attribute(folder / "channels"));
  for (unsigned position = 1; position <= channels; ++position) {
    span.signalling.push_back(attribute(
        bus_ / fmt::format("dahdi_channels/devices/dahdi!chan!{:03}!{:03}/sig", number, position)));
  }
  return span;
}

std::vector<SpanFacts> Sysfs::spans() const {
  std::vector<SpanFacts> found;
  for (const fs::path& folder : entries(bus_ / "dahdi_spans/devices")) {
    const std::string name = folder.filename();
    if (auto facts = span(number_in(name.substr(name.find('-') + 1)))) {
      found.push_back(std::move(*facts));
    }
  }
  std::ranges::sort(found, {}, &SpanFacts::number);
  return found;
}

unsigned Sysfs::unassigned_spans() const {
  std::size_t offered = 0;
  for (const fs::path& device : entries(bus_ / "dahdi_devices/devices")) {
    offered += number_in(attribute(device / "span_count"));
  }
  return offered - std::min(offered, entries(bus_ / "dahdi_spans/devices").size());
}

}  // namespace isdnx::shim
