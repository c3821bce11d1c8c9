#include "hal/dahdi/advice.hpp"

#include <dahdi/user.h>
#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <string_view>

namespace isdnx::hal {
namespace {

std::string_view type_in_words(SpanType type) {
  if (is_basic(type)) {
    return "BRI";
  }
  return type == SpanType::e1 ? "E1" : "T1";
}

std::size_t channels_of(SpanType type) { return type == SpanType::e1 ? 31 : d_position(type); }

std::string span_line(const shim::SpanFacts& facts, SpanType type) {
  const char* primary = type == SpanType::e1 ? "ccs,hdb3,crc4" : "esf,b8zs";
  return fmt::format("span={},0,0,{}", facts.number, is_basic(type) ? "ccs,ami,nt,term" : primary);
}

std::string bchan_line(const shim::SpanFacts& facts, SpanType type) {
  const unsigned d_channel = facts.channel(d_position(type));
  const std::string line = fmt::format("bchan={}-{}", facts.base_channel, d_channel - 1);
  return type == SpanType::e1 ? fmt::format("{},{}-{}", line, d_channel + 1, facts.channel(31))
                              : line;
}

std::string dchan_line(const shim::SpanFacts& facts, SpanType type, Signalling signalling) {
  // The BRI cards frame HDLC themselves, and accept nothing else.
  const bool hard = facts.type == "BRI_NT" || facts.type == "BRI_TE";
  const bool mtp2 = signalling == Signalling::mtp2 && facts.type != "DYNAMIC";
  const char* soft = mtp2 ? "mtp2" : "dchan";
  return fmt::format("{}={}", hard ? "hardhdlc" : soft, facts.channel(d_position(type)));
}

std::string to_configure(std::string_view fault, std::string_view lines) {
  return fmt::format("{}: put {} in /etc/dahdi/system.conf and run dahdi_cfg", fault, lines);
}

std::optional<std::string> advice_on_channels(const shim::SpanFacts& facts, SpanType type,
                                              Signalling signalling) {
  for (unsigned position = 1; position <= facts.signalling.size(); ++position) {
    const std::string& found = facts.signalling[position - 1];
    const bool is_d = position == d_position(type);
    const bool frames = found == "HDLCFCS" || found == "Hardware-assisted HDLC" ||
                        (found == "MTP2" && signalling == Signalling::mtp2);
    if (is_d ? !frames : found != "Clear") {
      return to_configure(
          fmt::format("DAHDI channel {}, a {} channel of span {}, is {}", facts.channel(position),
                      is_d ? 'D' : 'B', facts.number, found),
          is_d ? dchan_line(facts, type, signalling) : bchan_line(facts, type));
    }
  }
  return std::nullopt;
}

}  // namespace

bool could_be(const shim::SpanFacts& facts, SpanType type) {
  return facts.signalling.size() == channels_of(type) &&
         (facts.type == "DYNAMIC" || facts.type.starts_with(type_in_words(type)));
}

std::optional<std::string> advice_on_setup(const shim::SpanFacts& facts, SpanType type,
                                           Signalling signalling) {
  if (!could_be(facts, type)) {
    const bool switchable = !is_basic(type) && (facts.type == "E1" || facts.type == "T1");
    return fmt::format(
        "DAHDI span {} is {} with {} channels, not {} with {}: correct the span's type or dahdi "
        "setting{}",
        facts.number, facts.type, facts.signalling.size(), type_in_words(type), channels_of(type),
        switchable ? ", or change the card's mode in /etc/dahdi/span-types.conf or by its jumper"
                   : "");
  }
  if (std::ranges::count(facts.signalling, "Unconfigured") == std::ssize(facts.signalling)) {
    return to_configure(
        fmt::format("DAHDI span {} is not configured", facts.number),
        fmt::format("{}{} and {}", facts.type == "DYNAMIC" ? "" : span_line(facts, type) + ", ",
                    bchan_line(facts, type), dchan_line(facts, type, signalling)));
  }
  if (facts.type == "BRI_TE") {
    return to_configure(
               fmt::format("DAHDI span {} is in TE mode, and the exchange needs NT", facts.number),
               span_line(facts, type)) +
           "; on cards other than the B430P and B230P, move the port's jumper to NT";
  }
  if (facts.type == "E1" && facts.line_config.find("CCS") == std::string::npos) {
    return to_configure(fmt::format("DAHDI span {} is not framed for ISDN (ccs)", facts.number),
                        span_line(facts, type));
  }
  return advice_on_channels(facts, type, signalling);
}

std::string advice_on_opening(unsigned channel, std::error_code error) {
  switch (error.value()) {
    case EBUSY:
      return fmt::format(
          "DAHDI channel {} is in use: stop the program that has it open, often Asterisk (fuser -v "
          "/dev/dahdi/channel names it), or take the span out of that program's settings",
          channel);
    case EPERM:
    case EACCES:
      return "no permission to open /dev/dahdi/channel: install 61-isdnx.rules, run udevadm "
             "trigger --subsystem-match=dahdi, and run the daemon in the group isdnx";
    case ENOENT:
      return "DAHDI is loaded but /dev/dahdi/channel is missing: mount devtmpfs, or give the "
             "container the devices in /dev/dahdi";
    default: return fmt::format("cannot open DAHDI channel {}: {}", channel, error.message());
  }
}

Layer1 layer1_from(int alarms, SpanType type) {
  const auto has = [alarms](int bits) { return (alarms & bits) != 0; };
  if (alarms == DAHDI_ALARM_NONE) {
    return {LineState::up, "layer 1 is active"};
  }
  if (has(DAHDI_ALARM_NOTOPEN)) {
    return {LineState::alarm, "the card has not started the span: run dahdi_cfg"};
  }
  if (has(DAHDI_ALARM_LOOPBACK)) {
    return {LineState::alarm, "the span is looped back: end the test with dahdi_maint"};
  }
  // The driver shows I.430's deactivated state G1 as red, and G2, activating, as yellow.
  if (is_basic(type)) {
    return {LineState::idle, "layer 1 is deactivated: the terminals are idle, or unplugged"};
  }
  if (has(DAHDI_ALARM_BLUE)) {
    return {LineState::alarm, "blue alarm: equipment on the way has lost the far end's signal"};
  }
  if (has(DAHDI_ALARM_RED | DAHDI_ALARM_LOS | DAHDI_ALARM_LFA)) {
    return {LineState::alarm,
            "red alarm: no framed signal arrives; check the cable, which may need to be a "
            "crossover, and that both ends agree on framing and coding"};
  }
  if (has(DAHDI_ALARM_YELLOW)) {
    return {LineState::alarm,
            "yellow alarm: the far end does not receive us; check the transmit pair, and that both "
            "ends agree on CRC-4"};
  }
  if (has(DAHDI_ALARM_LMFA)) {
    return {LineState::alarm, "no multiframe alignment: check that both ends agree on CRC-4"};
  }
  return {LineState::alarm, "the signal is back, and the card is waiting for it to settle"};
}

}  // namespace isdnx::hal
