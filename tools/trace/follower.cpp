#include "tools/trace/follower.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "stack/core/cause.hpp"

namespace isdnx::trace {
namespace {

// One number has many spellings, which differ at the front: a prefix, a country, an area.
bool ends_alike(std::string_view wanted, std::string_view seen) {
  constexpr std::size_t least_digits_in_common = 6;
  const std::size_t common = std::min(wanted.size(), seen.size());
  return (common == wanted.size() || common >= least_digits_in_common) &&
         std::equal(wanted.rbegin(), wanted.rbegin() + common, seen.rbegin(),
                    [](char pattern, char digit) { return pattern == 'x' || pattern == digit; });
}

void note_clearing(const Leg& leg, const Reading& reading, int cause) {
  Story& story = *leg.story;
  const bool received = reading.direction != Direction::sent;
  if (!leg.is_callers && received) {
    story.refusals[cause] = reading.far_end;
  } else if (leg.is_callers && !story.clearing) {
    const auto passed_on = story.refusals.find(cause);
    const std::string& ours =
        passed_on != story.refusals.end() ? passed_on->second : reading.near_end;
    story.clearing = {cause, received ? reading.far_end : ours};
  }
}

void advance(Leg& leg, const Reading& reading) {
  const Role role = reading.role;
  leg.replied |= role != Role::opens;
  leg.closed |= role == Role::closes;
  leg.story->began |= role == Role::opens && leg.is_callers;
  leg.story->answered |= role == Role::answers;
  leg.story->ended |= role == Role::closes && leg.is_callers;
  if (const auto cause = reading.message().cause;
      cause && (role == Role::clears || role == Role::closes)) {
    note_clearing(leg, reading, *cause);
  }
}

}  // namespace

void Follower::add(Frame frame) {
  Reading reading = read_frame(frame);
  if (reading.leg && frame.call != 0) {
    const auto known = legs_.find(*reading.leg);
    if (known != legs_.end() && known->second->story->call != frame.call) {
      legs_.erase(known);
    }
  }
  const std::shared_ptr<Leg> leg = reading.leg ? leg_for(reading, *reading.leg) : nullptr;
  waiting_.push_back({std::move(frame), std::move(reading), nullptr});
  if (leg) {
    join(*leg, waiting_.back().frame.call);
    attach(waiting_.back(), leg);
  }
}

void Follower::attach(Entry& entry, const std::shared_ptr<Leg>& leg) {
  const Description& message = entry.reading.message();
  entry.leg = leg;
  if (entry.reading.role == Role::opens) {
    leg->dialled.clear();
  }
  leg->dialled += message.called.value_or("");
  note_number(*leg->story, leg->dialled);
  note_number(*leg->story, message.calling.value_or(""));
  leg->story->is_on_line |= is_on_line(entry.frame);
  advance(*leg, entry.reading);
}

std::shared_ptr<Leg> Follower::leg_for(const Reading& reading, const LegKey& key) {
  const auto found = legs_.find(key);
  // A SETUP that nothing has answered yet is a repeat, and one that comes after the exchange's word
  // had to wait for its link.
  const bool goes_on =
      found != legs_.end() && (reading.role != Role::opens || !found->second->replied);
  // On a bus, one terminal's RELEASE COMPLETE is not the end for the others.
  const bool is_last = reading.role == Role::closes && !(key.from_network && reading.tei != 0);
  if (is_last && !goes_on) {
    return nullptr;
  }
  std::shared_ptr<Leg> leg = goes_on ? found->second : std::make_shared<Leg>();
  if (is_last) {
    legs_.erase(found);
  } else {
    legs_[key] = leg;
  }
  return leg;
}

void Follower::join(const LegKey& key, std::uint64_t call, std::string_view number) {
  std::shared_ptr<Leg>& leg = legs_[key];
  if (!leg || (leg->story->call != call && (leg->story->call != 0 || leg->closed))) {
    leg = std::make_shared<Leg>();
    // What has just been taken for a repeat in an older call began this leg.
    if (!waiting_.empty() && waiting_.back().reading.leg == key &&
        waiting_.back().reading.role == Role::opens) {
      attach(waiting_.back(), leg);
    }
  }
  join(*leg, call);
  note_number(*leg->story, number);
}

void Follower::join(Leg& leg, std::uint64_t call) {
  if (call == 0 || leg.story->call != 0) {
    return;
  }
  const std::shared_ptr<Story> known = stories_[call].lock();
  if (!known) {
    leg.story->call = call;
    stories_[call] = leg.story;
    return;
  }
  known->is_on_line |= leg.story->is_on_line;
  known->has_number |= leg.story->has_number;
  leg.story = known;
  leg.is_callers = false;
}

void Follower::note_number(Story& story, std::string_view digits) const {
  story.has_number |= ends_alike(filter_.number, digits);
}

bool Follower::is_on_line(const Frame& frame) const {
  return filter_.lines.empty() || std::ranges::any_of(filter_.lines, [&](const std::string& line) {
           return line == frame.span || line == frame.trunk;
         });
}

bool Follower::is_wanted(const Entry& entry) const {
  if (!entry.leg) {
    return filter_.number.empty() && (filter_.call == 0 || filter_.call == entry.frame.call) &&
           is_on_line(entry.frame);
  }
  const Story& story = *entry.leg->story;
  return story.has_number && (filter_.call == 0 || filter_.call == story.call) &&
         (filter_.whole_calls ? story.is_on_line : is_on_line(entry.frame));
}

std::vector<Entry> Follower::take() {
  std::vector<Entry> wanted;
  for (Entry& entry : std::exchange(waiting_, {})) {
    if (is_wanted(entry)) {
      entry.frame.call = entry.leg ? entry.leg->story->call : entry.frame.call;
      wanted.push_back(std::move(entry));
    } else if (entry.leg && !entry.leg->story->answered && !entry.leg->story->ended) {
      waiting_.push_back(std::move(entry));
    }
  }
  // Calls that never end, as on a line that was cut, must not pile up.
  constexpr std::ptrdiff_t most_held = 20'000;
  waiting_.erase(waiting_.begin(), waiting_.end() - std::min(std::ssize(waiting_), most_held));
  std::erase_if(stories_, [](const auto& known) { return known.second.expired(); });
  return wanted;
}

std::string outcome_of(const Story& story) {
  const std::string_view unanswered = story.began ? "Not answered" : "Already under way";
  const std::string_view fate = story.answered ? "Answered" : unanswered;
  if (!story.clearing) {
    return fmt::format("{}.", fate);
  }
  const auto& [cause, by] = *story.clearing;
  const bool is_role = by == "exchange" || by == "network" || by == "user";
  return fmt::format("{}, and cleared by {}{}: cause {}, {}.", fate, is_role ? "the " : "", by,
                     cause, name_of(static_cast<CauseValue>(cause)));
}

}  // namespace isdnx::trace
