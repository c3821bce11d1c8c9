#pragma once

#include <list>
#include <memory>

#include "hal/mailbox.hpp"
#include "tools/isdnxd/job.hpp"

namespace isdnx::daemon {

// Carries jobs to the signalling thread, runs them there, and carries them back.
class JobRunner {
 public:
  JobRunner(Plant& plant, hal::EventLoop& signalling, hal::EventLoop& housekeeping);

  // On the housekeeping thread. `job->deliver` is called once, perhaps before this returns.
  void submit(const std::shared_ptr<Job>& job);

 private:
  static constexpr std::size_t most_jobs = 256;

  struct Waiting {
    Waiting(JobRunner& runner, std::shared_ptr<Job> waiting);

    std::shared_ptr<Job> job;
    store::Completion completion;
  };

  void run(const std::shared_ptr<Job>& job);
  void on_stored(const Waiting& waiting, bool stored);
  void finish(Job& job);

  Plant& plant_;
  std::size_t under_way_ = 0;  // for the housekeeping thread
  std::list<Waiting> waiting_;
  hal::Mailbox<std::shared_ptr<Job>> requests_;
  hal::Mailbox<std::shared_ptr<Job>> replies_;
};

}  // namespace isdnx::daemon
