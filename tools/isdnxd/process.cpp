#include "tools/isdnxd/process.hpp"

#include <malloc.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <csignal>

namespace isdnx::daemon {
namespace {

sigset_t set_of(std::initializer_list<int> signals) {
  sigset_t set;
  sigemptyset(&set);
  for (const int signal : signals) {
    sigaddset(&set, signal);
  }
  return set;
}

}  // namespace

// Without SIGPIPE and SIGXFSZ, a write to a closed pipe or past a size limit merely fails.
void block_signals() {
  const sigset_t set = set_of({SIGTERM, SIGINT, SIGHUP, SIGPIPE, SIGXFSZ});
  pthread_sigmask(SIG_BLOCK, &set, nullptr);
}

void raise_open_file_limit() {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
  }
}

bool take_realtime_priority(unsigned priority) {
  const sched_param parameters{static_cast<int>(priority)};
  return sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters) == 0;
}

void return_free_memory() { malloc_trim(0); }

SignalWatch::SignalWatch(hal::EventLoop& loop, std::initializer_list<int> signals,
                         std::function<void()> handler)
    : handler_{std::move(handler)}, watch_{loop, [this](std::uint32_t /*events*/) {
                                             signalfd_siginfo signal{};
                                             if (read(descriptor_.get(), &signal, sizeof signal) >
                                                 0) {
                                               handler_();
                                             }
                                           }} {
  const sigset_t set = set_of(signals);
  descriptor_ = shim::checked(signalfd(-1, &set, SFD_NONBLOCK | SFD_CLOEXEC), "signalfd");
  watch_.start(descriptor_.get());
}

}  // namespace isdnx::daemon
