// The least exchange that libpri's network side allows, for isdnxd to be measured against: one
// thread, fixed routes, no services, no records and no B channels.
//
//   bench_baseline FOLDER SPANS
//
// It listens on FOLDER/s0.d, s1.d ... as virtual E1 spans do. Span 2n and span 2n+1 call each
// other.

#include <sys/epoll.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

extern "C" {
#include <libpri.h>
}

namespace {

constexpr int timeslots = 32;

struct Leg {
  q931_call* call = nullptr;
  int far_timeslot = 0;  // 0 once the other leg is clearing
};

struct Span {
  int listener = -1;
  pri* library = nullptr;
  Span* partner = nullptr;
  std::array<Leg, timeslots> legs{};

  int free_timeslot() const {
    for (int timeslot = 1; timeslot < timeslots; ++timeslot) {
      if (timeslot != 16 && legs[timeslot].call == nullptr) {
        return timeslot;
      }
    }
    return 0;
  }
};

void route(Span& from, pri_event_ring& ring) {
  Span& to = *from.partner;
  const int near = from.free_timeslot();
  const int far = to.library == nullptr ? 0 : to.free_timeslot();
  if (near == 0 || far == 0) {
    pri_hangup(from.library, ring.call, PRI_CAUSE_NORMAL_CIRCUIT_CONGESTION);
    return;
  }
  from.legs[near] = {ring.call, far};
  to.legs[far] = {pri_new_call(to.library), near};
  pri_proceeding(from.library, ring.call, near, 0);

  pri_sr* setup = pri_sr_new();
  pri_sr_set_channel(setup, far, 1, 0);
  pri_sr_set_bearer(setup, ring.ctype, ring.layer1);
  pri_sr_set_called(setup, ring.callednum, ring.calledplan, 1);
  pri_sr_set_caller_party(setup, &ring.calling);
  pri_setup(to.library, to.legs[far].call, setup);
  pri_sr_free(setup);
}

void clear(Span& span, const pri_event_hangup& hangup) {
  const int kind = hangup.e;
  const int cause = hangup.cause;
  Leg& leg = span.legs[hangup.channel % timeslots];
  if (leg.call == hangup.call && leg.far_timeslot != 0) {
    Leg& other = span.partner->legs[leg.far_timeslot];
    other.far_timeslot = leg.far_timeslot = 0;
    pri_hangup(span.partner->library, other.call, cause);
  }
  if (leg.call == hangup.call && kind != PRI_EVENT_HANGUP_REQ) {
    leg = {};
  }
  if (kind != PRI_EVENT_HANGUP_ACK) {
    pri_hangup(span.library, hangup.call, cause);
  }
}

void pass_on(Span& span, int channel, int (*send)(pri*, q931_call*, int, int)) {
  if (const int far = span.legs[channel % timeslots].far_timeslot; far != 0) {
    send(span.partner->library, span.partner->legs[far].call, far, 0);
  }
}

void handle(Span& span, pri_event* event) {
  switch (event == nullptr ? 0 : event->e) {
    case PRI_EVENT_RING: route(span, event->ring); break;
    case PRI_EVENT_RINGING: pass_on(span, event->ringing.channel, pri_acknowledge); break;
    case PRI_EVENT_ANSWER: pass_on(span, event->answer.channel, pri_answer); break;
    case PRI_EVENT_HANGUP_REQ:
    case PRI_EVENT_HANGUP:
    case PRI_EVENT_HANGUP_ACK: clear(span, event->hangup); break;
    default: break;
  }
}

void watch(int poller, int descriptor, Span& span) {
  epoll_event event{EPOLLIN, {&span}};
  epoll_ctl(poller, EPOLL_CTL_ADD, descriptor, &event);
}

int listen_on(const std::string& path) {
  sockaddr_un address{AF_UNIX, {}};
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  const int listener = socket(AF_UNIX, SOCK_SEQPACKET, 0);
  if (bind(listener, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0 ||
      listen(listener, 1) != 0) {
    std::perror(path.c_str());
    std::exit(1);
  }
  return listener;
}

void attach(int poller, Span& span) {
  const int line = accept(span.listener, nullptr, nullptr);
  close(span.listener);
  span.library = pri_new(line, PRI_NETWORK, PRI_SWITCH_EUROISDN_E1);
  watch(poller, line, span);
}

}  // namespace

int main(int count, char** words) {
  if (count != 3) {
    std::fputs("Usage: bench_baseline FOLDER SPANS\n", stderr);
    return 2;
  }
  const int poller = epoll_create1(0);
  std::vector<Span> spans(std::strtoul(words[2], nullptr, 10) / 2 * 2);
  for (std::size_t index = 0; index < spans.size(); ++index) {
    spans[index].partner = &spans[index ^ 1];
    spans[index].listener = listen_on(std::string{words[1]} + "/s" + std::to_string(index) + ".d");
    watch(poller, spans[index].listener, spans[index]);
  }

  // Ten looks a second are enough for libpri's timers, and cost far less than one for each frame.
  constexpr std::chrono::milliseconds tick{100};
  auto next_tick = std::chrono::steady_clock::now();
  std::array<epoll_event, 64> events;
  while (true) {
    const int ready = epoll_wait(poller, events.data(), events.size(), tick.count());
    for (int index = 0; index < ready; ++index) {
      Span& span = *static_cast<Span*>(events[index].data.ptr);
      if ((events[index].events & EPOLLHUP) != 0) {
        return 0;
      }
      if (span.library == nullptr) {
        attach(poller, span);
      } else {
        handle(span, pri_check_event(span.library));
      }
    }
    if (const auto now = std::chrono::steady_clock::now(); now >= next_tick) {
      next_tick = now + tick;
      for (Span& span : spans) {
        handle(span, span.library == nullptr ? nullptr : pri_schedule_run(span.library));
      }
    }
  }
}
