#include "tools/isdnxd/job_runner.hpp"

#include <fmt/core.h>

#include "services/settings/words.hpp"
#include "tools/isdnxd/plant.hpp"

namespace isdnx::daemon {

JobRunner::Waiting::Waiting(JobRunner& runner, std::shared_ptr<Job> waiting)
    : job{std::move(waiting)}, completion{runner.plant_.clock(), [&runner, this](bool stored) {
                                            runner.on_stored(*this, stored);
                                          }} {}

JobRunner::JobRunner(Plant& plant, hal::EventLoop& signalling, hal::EventLoop& housekeeping)
    : plant_{plant},
      requests_{signalling, most_jobs, [this](std::shared_ptr<Job>& job) { run(job); }},
      replies_{housekeeping, most_jobs, [this](std::shared_ptr<Job>& job) { finish(*job); }} {}

void JobRunner::submit(const std::shared_ptr<Job>& job) {
  if (under_way_ == most_jobs || !requests_.post(job)) {
    job->deliver(Reply::saying("too many commands are under way; try again", Status::failed));
    return;
  }
  ++under_way_;
}

void JobRunner::run(const std::shared_ptr<Job>& job) {
  Waiting& waiting = waiting_.emplace_back(*this, job);
  job->await_store = [&waiting]() -> store::Completion& { return waiting.completion; };
  try {
    const Handler* const handler = find_handler(job->request.command);
    if (handler == nullptr) {
      throw Failure{Status::usage, fmt::format("this isdnxd does not know the command {}",
                                               settings::in_quotes(job->request.command))};
    }
    handler->run(plant_, *job);
  } catch (const std::exception& error) {
    job->reply = Reply::from(error);
  }
  if (!waiting.completion.pending()) {
    waiting_.pop_back();
    replies_.post(job);
  }
}

void JobRunner::on_stored(const Waiting& waiting, bool stored) {
  if (!stored) {
    const store::DiskFault fault = plant_.store().health().fault;
    waiting.job->reply = Reply::saying(
        fmt::format("the database cannot be written: {}",
                    fault.empty() ? "too many writes wait for the disk" : fault.view()),
        Status::failed);
  }
  replies_.post(waiting.job);
  waiting_.remove_if([&waiting](const Waiting& one) { return &one == &waiting; });
}

void JobRunner::finish(Job& job) {
  --under_way_;
  try {
    if (job.compose) {
      job.reply = job.compose();
    }
  } catch (const std::exception& error) {
    job.reply = Reply::from(error);
  }
  job.deliver(job.reply);
}

}  // namespace isdnx::daemon
