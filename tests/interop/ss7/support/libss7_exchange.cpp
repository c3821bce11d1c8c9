#include "tests/interop/ss7/support/libss7_exchange.hpp"

#include <dahdi/user.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/time.h>

#include <array>
#include <csignal>

#include "tests/support/tshark.hpp"

namespace isdnx::test {
namespace {

bool is_ready(int descriptor, short event) {
  pollfd request{descriptor, event, 0};
  return poll(&request, 1, 0) == 1 && (request.revents & event) != 0;
}

// ss7_destroy loses the links. Keeping the old libraries in reach tells that from a leak of ours.
void retire(ss7* library) {
  static auto* const retired = new std::vector<ss7*>;
  retired->push_back(library);
}

}  // namespace

Libss7Exchange::Libss7Exchange(terminal::Loop& loop, shim::Descriptor link, const Link& settings)
    : Source{loop}, link_{std::move(link)}, settings_{settings}, library_{ss7_new(SS7_ITU)} {
  // libss7 uses write(), and calls these hooks without checking that they are set.
  std::signal(SIGPIPE, SIG_IGN);
  ss7_set_message([](ss7*, char*) {});
  ss7_set_error([](ss7*, char* text) { errors().emplace_back(text); });
  ss7_set_notinservice([](ss7*, int, unsigned) {});
  ss7_set_call_null([](ss7*, isup_call*, int) {});
  ss7_set_hangup([](ss7*, int, unsigned, int, int) { return SS7_CIC_IDLE; });

  fcntl(link_.get(), F_SETFL, fcntl(link_.get(), F_GETFL) | O_NONBLOCK);
  ss7_set_network_ind(library_, SS7_NI_NAT);
  ss7_set_pc(library_, settings.point_code);
  ss7_set_flags(library_, SS7_ISDN_ACCESS_INDICATOR);
  ss7_add_link(library_, settings.transport, link_.get(), 0, settings.peer_point_code);
  ss7_start(library_);
}

Libss7Exchange::~Libss7Exchange() { retire(library_); }

std::vector<std::string>& Libss7Exchange::errors() {
  static std::vector<std::string> all;
  return all;
}

int Libss7Exchange::count(int kind) const {
  return seen_.contains(kind) ? seen_.at(kind).count : 0;
}

isup_call* Libss7Exchange::call_on(int cic) {
  return calls_.contains(cic) ? calls_[cic]
                              : isup_new_call(library_, cic, settings_.peer_point_code, 0);
}

void Libss7Exchange::dial(int cic, const std::string& called, const std::string& calling) {
  isup_call* call = calls_[cic] = isup_new_call(library_, cic, settings_.peer_point_code, 1);
  isup_set_called(call, called.c_str(), SS7_NAI_NATIONAL, library_);
  isup_set_calling(call, calling.c_str(), SS7_NAI_NATIONAL, SS7_PRESENTATION_ALLOWED,
                   SS7_SCREENING_NETWORK_PROVIDED);
  isup_iam(library_, call);
}

void Libss7Exchange::release(int cic, int cause) { isup_rel(library_, calls_.at(cic), cause); }

void Libss7Exchange::block(int cic) { isup_blo(library_, call_on(cic)); }

void Libss7Exchange::reset(int cic) { isup_rsc(library_, call_on(cic)); }

void Libss7Exchange::handle_readable() {
  constexpr ssize_t fcs_size = 2;
  std::array<Octet, 512> frame{};
  const ssize_t size = recv(link_.get(), frame.data(), frame.size(), MSG_PEEK);
  if (size == 0) {
    link_.close();
    return;
  }
  if (size > fcs_size) {
    witness(Protocol::mtp2, Octets{frame}.first(size - fcs_size));
  } else if (is_ready(link_.get(), POLLPRI)) {
    // DAHDI refuses to read while an event waits.
    int event = 0;
    ioctl(link_.get(), DAHDI_GETEVENT, &event);
  }
  ss7_read(library_, link_.get());
  take_events();
}

std::optional<Duration> Libss7Exchange::handle_time() {
  constexpr int longest_burst = 64;
  if (link_.get() < 0) {
    return std::nullopt;
  }
  ss7_schedule_run(library_);
  take_events();
  for (int sent = 0; sent < longest_burst && is_ready(link_.get(), POLLOUT) &&
                     (ss7_pollflags(library_, link_.get()) & POLLOUT) != 0;
       ++sent) {
    ss7_write(library_, link_.get());
  }
  return std::chrono::milliseconds{2};
}

void Libss7Exchange::take_events() {
  while (const ss7_event* next = ss7_check_event(library_)) {
    ss7_event event = *next;
    Seen& seen = seen_[event.e];
    seen = {seen.count + 1, event};
    react(event);
  }
}

void Libss7Exchange::forget(int cic, isup_call* call) {
  calls_.erase(cic);
  answered_.erase(cic);
  isup_free_call_if_clear(library_, call);
}

void Libss7Exchange::react(ss7_event& event) {
  switch (event.e) {
    case ISUP_EVENT_ANM: answered_.insert(event.anm.cic); break;
    case ISUP_EVENT_CON: answered_.insert(event.con.cic); break;
    case ISUP_EVENT_IAM:
      calls_[event.iam.cic] = event.iam.call;
      isup_acm(library_, event.iam.call);
      if (answer_extras) {
        answer_extras(event.iam.call);
      }
      isup_anm(library_, event.iam.call);
      answered_.insert(event.iam.cic);
      break;
    case ISUP_EVENT_REL:
      isup_rlc(library_, event.rel.call);
      forget(event.rel.cic, event.rel.call);
      break;
    case ISUP_EVENT_RSC:
      isup_rlc(library_, event.rsc.call);
      forget(event.rsc.cic, event.rsc.call);
      break;
    case ISUP_EVENT_RLC: forget(event.rlc.cic, event.rlc.call); break;
    case ISUP_EVENT_BLO:
      blocked_.insert(event.blo.cic);
      isup_bla(library_, event.blo.call);
      isup_free_call_if_clear(library_, event.blo.call);
      break;
    case ISUP_EVENT_UBL:
      blocked_.erase(event.ubl.cic);
      isup_uba(library_, event.ubl.call);
      isup_free_call_if_clear(library_, event.ubl.call);
      break;
    case ISUP_EVENT_BLA: isup_free_call_if_clear(library_, event.bla.call); break;
    case ISUP_EVENT_GRS:
    case ISUP_EVENT_CGB:
    case ISUP_EVENT_CGU: react_to_group(event.grs); break;
    default: break;
  }
}

void Libss7Exchange::react_to_group(ss7_event_cicrange& event) {
  std::array<unsigned char, 256> none{};
  for (int cic = event.startcic; cic <= event.endcic; ++cic) {
    if (event.e == ISUP_EVENT_GRS) {
      group_reset_.insert(cic);
      blocked_.erase(cic);
      if (const auto call = calls_.extract(cic)) {
        isup_clear_callflags(library_, call.mapped(), ~0UL);
      }
    } else if (event.status[cic - event.startcic] != 0 && event.e == ISUP_EVENT_CGB) {
      blocked_.insert(cic);
    } else if (event.status[cic - event.startcic] != 0) {
      blocked_.erase(cic);
    }
  }
  if (event.e == ISUP_EVENT_GRS) {
    isup_gra(library_, event.call, event.endcic, none.data());
  } else if (event.e == ISUP_EVENT_CGB) {
    isup_cgba(library_, event.call, event.endcic, event.status);
  } else {
    isup_cgua(library_, event.call, event.endcic, event.status);
  }
  isup_free_call_if_clear(library_, event.call);
}

}  // namespace isdnx::test
