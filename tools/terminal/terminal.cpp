#include "tools/terminal/terminal.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "tools/terminal/dispatcher.hpp"

namespace isdnx::terminal {
namespace {

constexpr int fcs_size = 2;

Terminal* owner_of(pri* library) {
  return library == nullptr ? nullptr : static_cast<Terminal*>(pri_get_userdata(library));
}

// libpri cannot free a controller. Keeping the old ones in reach tells that from a leak of ours.
void retire(pri* library) {
  static auto* const retired = new std::vector<pri*>;
  pri_set_userdata(library, nullptr);
  retired->push_back(library);
}

int charging_requests(const Dial& request) {
  return (request.request_rates ? PRI_AOC_REQUEST_S : 0) |
         (request.request_running_charge ? PRI_AOC_REQUEST_D : 0) |
         (request.request_final_charge ? PRI_AOC_REQUEST_E : 0);
}

}  // namespace

Terminal::Terminal(Loop& loop, shim::Descriptor d_channel, hal::SpanType type)
    : Source{loop}, port_{std::move(d_channel)}, type_{type} {
  pri_set_error(keep_error);
  pri_set_message([](pri* /*unused*/, char* /*unused*/) {});
  const int dialect = type == hal::SpanType::t1 ? PRI_SWITCH_NI2 : PRI_SWITCH_EUROISDN_E1;
  library_ = type == hal::SpanType::e1 || type == hal::SpanType::t1
                 ? pri_new_cb(descriptor(), PRI_CPE, dialect, read_frame, write_frame, this)
                 : pri_new_bri_cb(descriptor(), type == hal::SpanType::bri, PRI_CPE, dialect,
                                  read_frame, write_frame, this);
  if (library_ == nullptr) {
    throw std::bad_alloc{};
  }
  pri_facility_enable(library_);
  pri_set_overlapdial(library_, 1);
  pri_hangup_fix_enable(library_, 1);
  pri_connect_ack_enable(library_, 1);
  pri_aoc_events_enable(library_, 1);
  pri_display_options_receive(library_, PRI_DISPLAY_OPTION_TEXT);
}

Terminal::~Terminal() {
  on_event = nullptr;
  drop_calls_on(0);
  retire(library_);
}

std::size_t Terminal::call_count() const {
  return std::ranges::count_if(calls_,
                               [](const auto& item) { return !item.second->is(CallState::ended); });
}

CallPtr Terminal::dial(const Dial& request) {
  q931_call* handle = pri_new_call(library_);
  CallPtr call = adopt(handle);
  call->called = request.called;
  call->capability = request.capability;

  const std::unique_ptr<pri_sr, void (*)(pri_sr*)> setup{pri_sr_new(), pri_sr_free};
  pri_sr_set_channel(setup.get(), request.channel == 0 ? any_channel : request.channel,
                     request.exclusive, 0);
  const int law = type_ == hal::SpanType::t1 ? PRI_LAYER_1_ULAW : PRI_LAYER_1_ALAW;
  pri_sr_set_bearer(setup.get(), static_cast<int>(request.capability),
                    Bearer{request.capability}.is_voice() ? law : -1);
  pri_party_id called = to_libpri(request.called);
  // libpri sends no SETUP without either a keypad element or a called number, if only an empty one.
  const bool only_keys = request.called.number.empty() && !request.keypad.empty();
  pri_sr_set_called(setup.get(), only_keys ? nullptr : called.number.str, called.number.plan,
                    request.complete);
  pri_sr_set_called_subaddress(setup.get(), &called.subaddress);
  const pri_party_id calling = to_libpri(request.calling);
  pri_sr_set_caller_party(setup.get(), &calling);
  pri_sr_set_keypad_digits(setup.get(), request.keypad.c_str());
  pri_sr_set_useruser(setup.get(), request.user_information.c_str());
  pri_sr_set_aoc_charging_request(setup.get(), charging_requests(request));

  // libpri has no call reference free, or no link on which to send.
  if (handle == nullptr || pri_setup(library_, handle, setup.get()) != 0) {
    pri_destroycall(library_, handle);
    call->cause = CauseValue::temporary_failure;
    call->state = CallState::ended;
  }
  return call;
}

CallPtr Terminal::take_offered() {
  if (offered_.empty()) {
    return nullptr;
  }
  CallPtr call = std::move(offered_.front());
  offered_.pop_front();
  return call;
}

void Terminal::restart(int timeslot) { pri_reset(library_, timeslot); }

void Terminal::handle_readable() {
  if (const pri_event* event = pri_check_event(library_)) {
    Dispatcher{*this}.dispatch(*event);
  }
}

std::optional<Duration> Terminal::handle_time() {
  while (const timeval* next = pri_schedule_next(library_)) {
    const WallTime due{std::chrono::seconds{next->tv_sec} +
                       std::chrono::microseconds{next->tv_usec}};
    const Duration left = due - std::chrono::system_clock::now();
    if (left > Duration::zero()) {
      return left;
    }
    if (const pri_event* event = pri_schedule_run(library_)) {
      Dispatcher{*this}.dispatch(*event);
    }
  }
  return std::nullopt;
}

int Terminal::read_frame(pri* library, void* buffer, int size) {
  Terminal& self = *owner_of(library);
  const Octets frame = self.port_.read(std::span(static_cast<Octet*>(buffer), size));
  if (frame.size() <= fcs_size) {
    return 0;
  }
  if (self.on_frame) {
    self.on_frame(Direction::from_network, frame.first(frame.size() - fcs_size));
  }
  return static_cast<int>(frame.size());
}

int Terminal::write_frame(pri* library, void* buffer, int size) {
  Terminal& self = *owner_of(library);
  // libpri counts the FCS in, but its buffer may end before it.
  const Octets frame(static_cast<const Octet*>(buffer), size - fcs_size);
  if (self.on_frame && self.is_plugged()) {
    self.on_frame(Direction::to_network, frame);
  }
  OctetString<1024> padded{frame};
  padded.append(OctetString<fcs_size>{0, 0});
  self.port_.write(padded);
  return size;
}

void Terminal::keep_error(pri* library, char* text) {
  constexpr std::size_t kept = 100;
  if (Terminal* self = owner_of(library)) {
    self->errors_.emplace_back(text);
    if (self->errors_.size() > kept) {
      self->errors_.pop_front();
    }
  }
}

CallPtr Terminal::adopt(q931_call* handle) {
  // libpri has reused the memory of a call that it dropped without an event.
  if (const auto stale = calls_.find(handle); stale != calls_.end()) {
    end(CallPtr{stale->second});
  }
  return calls_[handle] = std::make_shared<Call>(library_, handle);
}

void Terminal::report(const CallPtr& call, Event event) const {
  if (on_event) {
    on_event(call, event);
  }
}

void Terminal::end(const CallPtr& call) {
  calls_.erase(call->handle_);
  if (std::exchange(call->state, CallState::ended) != CallState::ended) {
    report(call, Event::ended);
  }
}

// Q.931 5.5: libpri leaves the calls on a restarted channel to its user.
void Terminal::drop_calls_on(int timeslot) {
  std::vector<CallPtr> dropped;
  for (const auto& [handle, call] : calls_) {
    if (!call->is(CallState::ended) && (timeslot == 0 || call->channel == timeslot)) {
      dropped.push_back(call);
    }
  }
  for (const CallPtr& call : dropped) {
    pri_destroycall(library_, call->handle_);
    end(call);
  }
}

}  // namespace isdnx::terminal
