#include <fmt/format.h>

#include "services/interworking/dss1/access.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/span_view.hpp"

namespace isdnx::daemon {
namespace {

struct Chosen {
  dss1::Access& access;
  q931::ChannelSet channels;
  std::string words;  // "channels 1-3 of span office"
};

// A range may pass over the D channel's timeslot, and past the last.
Chosen choose_channels(Plant& plant, const Job& job) {
  dss1::Access& access = access_named(plant, job.request.text("span"));
  const q931::ChannelSet present = access.layer3().access().channels;
  if (!job.request.has("channels")) {
    return {access, present, fmt::format("every channel of span {}", access.name())};
  }
  q931::ChannelSet channels;
  for (const unsigned timeslot : job.request.ranges("channels", 1, present.size() - 1)) {
    channels[timeslot] = present[timeslot];
  }
  if (channels.none()) {
    throw Failure{Status::failed, fmt::format("span {} has no such B channel; it has {}",
                                              access.name(), q931::to_string(present))};
  }
  return {access, channels,
          fmt::format("channel{} {} of span {}", channels.count() == 1 ? "" : "s",
                      q931::to_string(channels), access.name())};
}

// " 2 calls go on.", or nothing.
std::string about_calls(const Chosen& chosen, std::string_view of_one, std::string_view of_many) {
  const q931::ChannelSet busy = chosen.access.layer3().channels().in(q931::ChannelState::busy);
  const std::size_t count = (busy & chosen.channels).count();
  return count == 0 ? "" : fmt::format(" {} {}.", count, count == 1 ? of_one : of_many);
}

void report_operation(Plant& plant, Job& job, std::string text) {
  job.reply.message = std::move(text);
  plant.logger().info("operator: {}", job.reply.message);
}

}  // namespace

void block_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job);
  report_operation(plant, job,
                   fmt::format("Blocked {}.{}", chosen.words,
                               about_calls(chosen, "call goes on", "calls go on")));
  chosen.access.layer3().block(chosen.channels);
}

void unblock_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job);
  report_operation(plant, job, fmt::format("Unblocked {}.", chosen.words));
  chosen.access.layer3().unblock(chosen.channels);
}

void restart_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job);
  const bool is_up = view_of(plant, span_named(plant, job.request.text("span"))).state == "up";
  report_operation(
      plant, job,
      fmt::format("Restarting {}.{}{}", chosen.words,
                  about_calls(chosen, "call is cleared", "calls are cleared"),
                  is_up ? "" : " The span is down, so the far end cannot answer yet."));
  chosen.access.layer3().restart(chosen.channels);
}

void remove_tei(Plant& plant, Job& job) {
  dss1::Access& access = access_named(plant, job.request.text("span"));
  const auto tei = static_cast<lapd::Tei>(job.request.whole("tei", 0, lapd::group_tei - 1));
  if (!access.layer3().access().bus) {
    throw Failure{Status::failed,
                  fmt::format("span {} is point to point, and its TEI 0 cannot be removed; see "
                              "`isdnx span restart --help`",
                              access.name())};
  }
  if (!access.layer2().remove(tei)) {
    throw Failure{Status::failed, fmt::format("no terminal has TEI {0}; see `isdnx show span {1}`",
                                              tei, access.name())};
  }
  access.layer3().handle_tei_removed(tei);
  report_operation(plant, job, fmt::format("Removed TEI {} from span {}.", tei, access.name()));
}

}  // namespace isdnx::daemon
