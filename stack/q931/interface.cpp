#include "stack/q931/interface.hpp"

#include <algorithm>

#include "stack/q931/call/broadcast.hpp"

namespace isdnx::q931 {
namespace {

// Far more than the channels can serve. It bounds what a user who never finishes clearing can take.
constexpr std::size_t most_references = 256;

template <class Owned>
auto index_of(const std::vector<std::unique_ptr<Owned>>& owners, const Owned& owned) {
  return std::ranges::find(owners, &owned, &std::unique_ptr<Owned>::get) - owners.begin();
}

template <class Owned>
void erase_owned(std::vector<std::unique_ptr<Owned>>& owners, const Owned& owned) {
  owners.erase(owners.begin() + index_of(owners, owned));
}

// When it is the whole interface, calls without a channel count too.
bool is_on(const Call& call, ChannelSet channels, const Access& access) {
  return channels == access.channels || (call.channel() && channels[*call.channel()]);
}

}  // namespace

Interface::Interface(Environment& environment, const Logger& logger, const Access& access,
                     DataLink& link, InterfaceListener& listener)
    : line_{environment, logger, access, link},
      listener_{listener},
      channels_{line_},
      restart_{*this},
      recovery_{environment.clock, [this] { recover_links(); }} {
  calls_.reserve(most_references);
  reference_values_.reserve(most_references);
  broadcasts_.reserve(access.bus ? most_references : 0);
  registrations_.reserve(most_references);
}

Interface::~Interface() = default;

std::optional<CauseValue> Interface::refusal(const Offer& how) const {
  // A basic access may be at rest with its link released, and SETUP brings it up.
  if (!line_.layer1_up || (line_.access.primary && link_failed_)) {
    return CauseValue::destination_out_of_order;
  }
  // A call can wait only for a channel that will come free.
  const bool waits =
      how.may_wait &&
      (channels_.in(ChannelState::busy) | channels_.in(ChannelState::reserved)).any();
  if (!waits && !channels_.choose(called_tei(), std::nullopt).timeslot) {
    return CauseValue::no_channel_available;
  }
  if (!free_reference()) {
    return CauseValue::congestion;
  }
  return std::nullopt;
}

Interface::Offered Interface::offer(CallListener& listener, const ElementList& elements,
                                    const Offer& how) {
  if (const auto cause = refusal(how)) {
    if (cause == CauseValue::no_channel_available) {
      line_.counters.count(Counter::calls_without_channel);
    } else if (cause == CauseValue::congestion) {
      line_.counters.count(Counter::calls_without_reference);
    }
    return {nullptr, *cause};
  }
  line_.counters.count(Counter::calls_to_user);
  last_reference_ = *free_reference();
  const Peer peer{called_tei(), line_.own_reference(last_reference_)};
  Call& call = add_call(peer);
  call.attach(listener);
  if (line_.access.bus) {
    call.broadcast_ = broadcasts_.emplace_back(std::make_unique<Broadcast>(*this, call)).get();
  }
  call.offer(elements, how, channels_.choose(peer.tei, std::nullopt).timeslot);
  return {&call};
}

// Values are used in turn, so that a late message seldom meets a new call.
std::optional<std::uint16_t> Interface::free_reference() const {
  const unsigned highest = line_.access.primary ? 0x7FFF : 0x7F;
  for (unsigned step = 0; step < highest && has_room(); ++step) {
    const CallReference reference = line_.own_reference((last_reference_ + step) % highest + 1);
    if (find_broadcast(reference) == nullptr && find_call(reference, std::nullopt) == nullptr) {
      return reference.value;
    }
  }
  return std::nullopt;
}

// Of any terminal, unless one is named.
Call* Interface::find_call(CallReference reference, std::optional<Tei> tei) const {
  for (std::size_t index = 0; index < calls_.size(); ++index) {
    Call& call = *calls_[index];
    if (reference_values_[index] == reference.value && call.state() != State::null &&
        call.reference() == reference && call.tei() == tei.value_or(call.tei())) {
      return &call;
    }
  }
  return nullptr;
}

Call& Interface::add_call(const Peer& peer) {
  reference_values_.push_back(peer.reference.value);
  return *calls_.emplace_back(std::make_unique<Call>(*this, peer));
}

// A resumed call has a new one.
void Interface::note_reference(const Call& call) {
  reference_values_[index_of(calls_, call)] = call.reference().value;
}

Broadcast* Interface::find_broadcast(CallReference reference) const {
  const auto found = std::ranges::find(broadcasts_, reference, &Broadcast::reference);
  return found == broadcasts_.end() ? nullptr : found->get();
}

bool Interface::has_room() const { return calls_.size() + registrations_.size() < most_references; }

std::size_t Interface::references_in_use() const {
  return calls_.size() + registrations_.size() +
         std::ranges::count_if(broadcasts_,
                               [](const auto& broadcast) { return !broadcast->offering(); });
}

bool Interface::has_held_call(Tei tei) const {
  return find_call([tei](const Call& call) { return call.tei() == tei && call.is_held(); }) !=
         nullptr;
}

void Interface::facility(Tei tei, const ElementList& elements) {
  line_.send({line_.access.bus ? tei : Tei{0}, CallReference{}}, MessageType::facility, elements);
}

void Interface::restart(ChannelSet channels) {
  restart_.request(channels, "restarted by the operator");
}

void Interface::unblock(ChannelSet channels) {
  channels_.block(channels, false);
  restart(channels & channels_.in(ChannelState::out_of_service));
}

// Q.931 5.5: the calls end without a message.
void Interface::drop_calls(ChannelSet channels, Tei tei) {
  for_each_call([&](Call& call) {
    if (is_on(call, channels, line_.access) && (!line_.access.bus || call.tei() == tei)) {
      call.drop(local_cause(CauseValue::temporary_failure));
    }
  });
  if (channels == line_.access.channels) {
    end_registrations(tei);
  }
}

void Interface::release_calls(ChannelSet channels) {
  const Cause cause = local_cause(CauseValue::temporary_failure);
  for_each_call([&](Call& call) {
    if (is_on(call, channels, line_.access)) {
      call.fail(cause, cause, MessageType::release);
    }
  });
}

void Interface::end_registrations(Tei tei) {
  for (const auto& registration : registrations_) {
    if (tei == all_terminals || registration->tei() == tei) {
      registration->finish();
    }
  }
}

void Interface::handle_shutdown() {
  line_.layer1_up = false;  // so that no listener can offer another call
  release_calls(line_.access.channels);
  while (!calls_.empty()) {
    calls_.back()->finish();
    calls_.back()->settle();
  }
  while (!registrations_.empty()) {
    registrations_.back()->release(local_cause(CauseValue::temporary_failure));
    registrations_.back()->depart();
  }
  broadcasts_.clear();
}

void Interface::destroy(const Call& call) {
  reference_values_.erase(reference_values_.begin() + index_of(calls_, call));
  erase_owned(calls_, call);
}

void Interface::destroy(const Broadcast& broadcast) { erase_owned(broadcasts_, broadcast); }
void Interface::destroy(const Registration& registration) {
  erase_owned(registrations_, registration);
}

}  // namespace isdnx::q931
