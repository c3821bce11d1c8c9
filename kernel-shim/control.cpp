#include "kernel-shim/control.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <string_view>
#include <utility>

#include "kernel-shim/descriptor.hpp"

namespace isdnx::shim {
namespace {

bool control(unsigned long request, void* argument) {
  const Descriptor node(open("/dev/dahdi/ctl", O_RDWR | O_CLOEXEC));
  return node && ioctl(node.get(), request, argument) == 0;
}

}  // namespace

std::optional<dahdi_spaninfo> span_info(unsigned span) {
  dahdi_spaninfo info{.spanno = static_cast<int>(span)};
  return control(DAHDI_SPANSTAT, &info) ? std::optional(info) : std::nullopt;
}

bool configure_again(unsigned span) {
  const auto info = span_info(span);
  if (!info) {
    return false;
  }
  dahdi_lineconfig line{.span = info->spanno, .lbo = info->lbo, .lineconfig = info->lineconfig};
  return control(DAHDI_SPANCONFIG, &line);
}

std::uint64_t timing_slips(unsigned span) {
  std::ifstream file("/proc/dahdi/" + std::to_string(span));
  return timing_slips_in(file);
}

std::uint64_t timing_slips_in(std::istream& proc_file) {
  constexpr std::string_view label = "\tTiming slips: ";
  for (std::string line; std::getline(proc_file, line);) {
    if (line.starts_with(label)) {
      return std::strtoull(&line[label.size()], nullptr, 10);
    }
  }
  return 0;
}

std::vector<std::string> alarm_names(int alarms) {
  static constexpr auto known = std::to_array<std::pair<int, const char*>>({
      {DAHDI_ALARM_NOTOPEN, "not open"},
      {DAHDI_ALARM_BLUE, "blue"},
      {DAHDI_ALARM_RED, "red"},
      {DAHDI_ALARM_YELLOW, "yellow"},
      {DAHDI_ALARM_LOOPBACK, "loopback"},
      {DAHDI_ALARM_RECOVER, "recovering"},
      {DAHDI_ALARM_LOS, "loss of signal"},
      {DAHDI_ALARM_LFA, "loss of frame alignment"},
      {DAHDI_ALARM_LMFA, "loss of multiframe alignment"},
  });
  std::vector<std::string> names;
  for (const auto& [bit, name] : known) {
    if ((alarms & bit) != 0) {
      names.emplace_back(name);
    }
  }
  return names;
}

}  // namespace isdnx::shim
