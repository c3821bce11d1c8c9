#include <fmt/format.h>

#include "services/interworking/dss1/access.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/span_view.hpp"

namespace isdnx::daemon {
namespace {

struct Chosen {
  dss1::Access& access;
  q931::ChannelSet channels;
};

Chosen choose_channels(Plant& plant, Job& job, std::string_view outcome) {
  dss1::Access& access = access_named(plant, job.request.text("span"));
  const q931::ChannelSet present{hal::b_timeslots(access.span().type())};
  q931::ChannelSet channels = present;
  std::string what = "Every channel";
  if (job.request.has("channels")) {
    channels.reset();
    std::vector<unsigned> named;
    for (const unsigned timeslot : job.request.ranges("channels", 1, 31)) {
      if (present.test(timeslot) && !channels.test(timeslot)) {
        channels.set(timeslot);
        named.push_back(timeslot);
      }
    }
    if (channels.none()) {
      throw Failure{Status::failed, fmt::format("span {} has no such B channel", access.name())};
    }
    what = fmt::format("Channel {}", fmt::join(named, ", "));
  }
  job.reply.message = fmt::format("{} of span {} {}.", what, access.name(), outcome);
  return {access, channels};
}

}  // namespace

void block_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job, "takes no new calls");
  chosen.access.layer3().block(chosen.channels);
  plant.logger().info("operator: {}", job.reply.message);
}

void unblock_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job, "takes calls again");
  chosen.access.layer3().unblock(chosen.channels);
  plant.logger().info("operator: {}", job.reply.message);
}

void restart_channels(Plant& plant, Job& job) {
  const Chosen chosen = choose_channels(plant, job, "is being restarted");
  chosen.access.layer3().restart(chosen.channels);
  plant.logger().info("operator: {}", job.reply.message);
}

}  // namespace isdnx::daemon
