#include "hal/dahdi/dahdi_back_end.hpp"

#include <fmt/format.h>

#include <system_error>
#include <utility>

#include "hal/cards.hpp"
#include "hal/dahdi/advice.hpp"
#include "kernel-shim/control.hpp"

namespace isdnx::hal {
namespace {

// The most that the driver allows. With its default of two, a burst of calls loses frames.
constexpr int driver_buffers = 32;
constexpr int frame_buffer_size = 1024;
// The driver gives an activation 2 s, and starting another would abandon it.
constexpr std::chrono::seconds activation_time{3};

std::string clock_in_words(const dahdi_spaninfo& info) {
  const int source = info.syncsrc;
  if (source == 0) {
    return "internal";
  }
  return source == info.spanno ? "this line" : fmt::format("DAHDI span {}", source);
}

}  // namespace

DahdiBackEnd::DahdiBackEnd(const SpanDescription& span, Worker& cards, Worker& media)
    : span_(span), number_(span.dahdi.value_or(0)), cards_(cards), media_(media) {}

std::unique_ptr<Timeslot> DahdiBackEnd::make_timeslot(EventLoop& loop, unsigned number,
                                                      Timeslot::Listener& listener) {
  auto timeslot = std::make_unique<DahdiTimeslot>(loop, law_of(span_.type), listener);
  timeslots_[number] = timeslot.get();
  return timeslot;
}

std::unique_ptr<Port> DahdiBackEnd::make_port(EventLoop& loop, Pump& pump) {
  auto port = std::make_unique<DahdiPort>(loop, pump, span_.type);
  port_ = port.get();
  return port;
}

void DahdiBackEnd::start() {
  cards_.call([this] {
    wake_bell_ = std::make_unique<Doorbell>(cards_.loop(), [this] { activate(); });
    ticker_ = std::make_unique<Ticker>(cards_.loop(), std::chrono::seconds(1),
                                       [this](std::uint64_t) { keep_open(); });
    ticker_->run(true);
    keep_open();
  });
}

void DahdiBackEnd::stop() {
  cards_.call([this] {
    ticker_.reset();
    wake_bell_.reset();
  });
}

void DahdiBackEnd::keep_open() {
  if (!port_->needs_channel()) {
    return;
  }
  media_.call([this] {
    for (const auto& [number, timeslot] : timeslots_) {
      timeslot->release();
    }
  });
  const DahdiPort::Opening opening = open_channels();
  if ((opening.channel || opening.advice != last_advice_) && port_->offer(opening)) {
    last_advice_ = opening.advice;
  }
}

DahdiPort::Opening DahdiBackEnd::open_channels() {
  const auto facts = shim::Sysfs().span(number_);
  auto advice = facts ? advice_on_setup(*facts, span_.type, span_.signalling) : card_advice(span_);
  if (!facts || advice) {
    return {.advice = std::move(advice).value_or("DAHDI is adding the span")};
  }
  const unsigned position = d_position(span_.type);
  unsigned channel = facts->channel(position);
  DahdiPort::Opening opening{.emulate_mtp2 = span_.signalling == Signalling::mtp2 &&
                                             facts->signalling[position - 1] != "MTP2"};
  std::map<DahdiTimeslot*, shim::Channel> bearers;
  try {
    opening.channel = std::make_shared<shim::Channel>(channel, driver_buffers, frame_buffer_size);
    for (const auto& [number, timeslot] : timeslots_) {
      channel = facts->channel(number);
      bearers.try_emplace(timeslot, channel, driver_buffers, static_cast<int>(block_size));
    }
  } catch (const std::system_error& failure) {
    return {.advice = advice_on_opening(channel, failure.code())};
  }
  media_.call([&bearers] {
    for (auto& [timeslot, bearer] : bearers) {
      timeslot->adopt(std::move(bearer));
    }
  });
  return opening;
}

// No ioctl activates layer 1, but wcb4xxp starts an activation whenever an NT port is configured.
// That also resets the port, so it is done only if the line is still down and not yet activating.
void DahdiBackEnd::activate() {
  const auto info = shim::span_info(number_);
  if (info && (info->alarms & DAHDI_ALARM_RED) != 0 && Clock::now() >= next_activation_) {
    next_activation_ = Clock::now() + activation_time;
    shim::configure_again(number_);
  }
}

void DahdiBackEnd::add_to(SpanStatus& status) const {
  const auto info = shim::span_info(number_);
  if (!info || status.state == LineState::down) {
    return;
  }
  // One alarm turns into another without an event.
  if (const Layer1 now = layer1_from(info->alarms, span_.type);
      status.state == LineState::alarm && now.state == LineState::alarm) {
    status.reason = now.reason;
    status.alarms = shim::alarm_names(info->alarms);
  }
  status.clock_source = clock_in_words(*info);
  const auto add = [&status](std::string_view name, std::string_view meaning, std::uint64_t value) {
    status.counters.push_back({name, meaning, value});
  };
  add("slips", "frame slips: the two ends do not share a clock", shim::timing_slips(number_));
  add("crc_errors", "blocks received with a CRC error", info->crc4count);
  add("remote_crc_errors", "blocks that the far end received with a CRC error", info->ebitcount);
  add("framing_errors", "errors in the frame alignment signal", info->fascount + info->fecount);
  add("code_violations", "violations of the line code", info->bpvcount + info->cvcount);
  add("missed_interrupts", "interrupts of the card that the host served too late", info->irqmisses);
}

}  // namespace isdnx::hal
