#include <fmt/format.h>

#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// Puts back what only a restart can change, and says so.
void keep_until_restart(const settings::Settings& running, settings::Settings& next, Job& job) {
  const auto keep = [&job](const char* key, const auto& present, auto& wanted) {
    if (wanted != present) {
      wanted = present;
      job.file->problems.push_back({.is_error = false,
                                    .file = job.path,
                                    .key = key,
                                    .text = "the change takes effect when isdnxd is restarted"});
    }
  };
  keep("exchange.run_dir", running.exchange.run_dir, next.exchange.run_dir);
  keep("exchange.state_dir", running.exchange.state_dir, next.exchange.state_dir);
  keep("exchange.line_threads", running.exchange.line_threads, next.exchange.line_threads);
  keep("exchange.realtime_priority", running.exchange.realtime_priority,
       next.exchange.realtime_priority);
  keep("metrics", running.metrics, next.metrics);
}

template <class Named>
Plant::Changes changes_between(const std::vector<Named>& before, const std::vector<Named>& after) {
  Plant::Changes changes;
  for (const Named& one : after) {
    if (const Named* const old = find_named(before, one.name); old == nullptr || *old != one) {
      (old == nullptr ? changes.added : changes.changed).push_back(one.name);
    }
  }
  for (const Named& one : before) {
    if (find_named(after, one.name) == nullptr) {
      changes.removed.push_back(one.name);
    }
  }
  return changes;
}

std::string outcome_of(std::string_view kind, const Plant::Changes& changes) {
  std::string text;
  const auto tell = [&text, kind](std::string_view what, const std::vector<std::string>& names) {
    if (!names.empty()) {
      text += fmt::format("; {} {}: {}", kind, what, fmt::join(names, ", "));
    }
  };
  tell("added", changes.added);
  tell("changed", changes.changed);
  tell("removed", changes.removed);
  return text;
}

std::string apply_file(Plant& plant, Job& job) {
  std::optional<settings::Settings>& next = job.file->settings;
  if (!next) {
    throw Failure{Status::usage, to_string(job.file->problems)};
  }
  keep_until_restart(*plant.settings(), *next, job);
  const std::shared_ptr<const settings::Settings> before = plant.settings();
  const auto spans = plant.apply(std::make_shared<const settings::Settings>(std::move(*next)));
  const settings::Settings& after = *plant.settings();
  return fmt::format(
      "Reloaded {}: {}{}{}{}.", job.path, summary(after), outcome_of("spans", spans),
      outcome_of("subscribers", changes_between(before->subscribers, after.subscribers)),
      outcome_of("trunks", changes_between(before->trunks, after.trunks)));
}

}  // namespace

void reload(Plant& plant, Job& job) {
  try {
    job.reply.message = apply_file(plant, job);
  } catch (const std::runtime_error& error) {
    job.reply = Reply::from(error);
    job.reply.message += "\nThe exchange goes on with the settings that it had.";
  }
  const bool done = job.reply.status == Status::done;
  if (done && !job.file->problems.empty()) {
    job.reply.message.insert(0, to_string(job.file->problems) + '\n');
  }
  for (std::string_view rest = job.reply.message; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    const Level usual = rest.empty() ? Level::info : Level::warning;
    plant.logger().log(done ? usual : Level::error, "{}", line);
  }
}

}  // namespace isdnx::daemon
