#include "hal/worker.hpp"

#include <pthread.h>

#include <csignal>
#include <future>
#include <memory>

namespace isdnx::hal {

Worker::Worker(const char* name, int realtime_priority) {
  // Signals are the program's business: the thread starts with all of them blocked.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  thread_ = std::thread([this] {
    while (running_) {
      loop_.wait(std::nullopt);
      loop_.dispatch();
    }
  });
  pthread_sigmask(SIG_SETMASK, &before, nullptr);

  pthread_setname_np(thread_.native_handle(), name);
  const sched_param priority{realtime_priority};
  const int policy = realtime_priority > 0 ? SCHED_FIFO : SCHED_OTHER;
  pthread_setschedparam(thread_.native_handle(), policy, &priority);
}

Worker::~Worker() {
  post([this] { running_ = false; });
  thread_.join();
}

void Worker::post(std::function<void()> job) {
  {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
  }
  bell_.ring();
}

void Worker::call(const std::function<void()>& job) {
  const auto task = std::make_shared<std::packaged_task<void()>>(job);
  auto done = task->get_future();
  post([task] { (*task)(); });
  done.get();
}

void Worker::run_jobs() {
  std::vector<std::function<void()>> due;
  {
    const std::lock_guard lock(mutex_);
    due.swap(jobs_);
  }
  for (auto& job : due) {
    std::exchange(job, nullptr)();
  }
}

}  // namespace isdnx::hal
