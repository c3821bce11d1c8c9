#include "services/interworking/dss1/access.hpp"

#include "services/interworking/dss1/caller.hpp"

namespace isdnx::dss1 {
namespace {

lapd::Access layer2_access(hal::SpanType type) {
  if (type == hal::SpanType::bri_ptmp) {
    return lapd::Access::bus;
  }
  return hal::is_basic(type) ? lapd::Access::basic : lapd::Access::primary;
}

q931::Access layer3_access(hal::SpanType type) {
  return {.primary = !hal::is_basic(type),
          .bus = type == hal::SpanType::bri_ptmp,
          .channels = hal::b_timeslots(type)};
}

lapd::Layer1 layer1_of(hal::LineState state) {
  if (state == hal::LineState::up) {
    return lapd::Layer1::up;
  }
  return state == hal::LineState::idle ? lapd::Layer1::idle : lapd::Layer1::down;
}

}  // namespace

Access::Access(hal::Span& span, call::Switchboard& switchboard, const Spellings& spellings)
    : span_{span},
      switchboard_{switchboard},
      spellings_{spellings},
      name_{span.name()},
      logger_{switchboard.environment().log, name_},
      layer2_{switchboard.environment(), logger_, layer2_access(span.type()), *this, *this},
      layer3_{switchboard.environment(), logger_, layer3_access(span.type()), *this, *this} {
  span_.attach(this);
  on_line_state(span_.state());
}

Access::~Access() {
  layer3_.handle_shutdown();
  span_.attach(nullptr);
}

void Access::serve(const settings::Settings& settings, const settings::Subscriber* subscriber,
                   bool after_crash) {
  subscriber_ = subscriber;
  const settings::Span& span = *settings::find_named(settings.spans, name_);
  q931::Options options;
  options.hunt_downwards = span.hunt_downwards;
  options.exclusive_offers = span.exclusive_channel;
  options.restart_at_start = after_crash;
  Octets request = settings.telefonica.register_type;
  if (const auto type = q931::take_message_type(request)) {
    options.register_types.push_back(*type);
  }
  Octets acknowledgement = settings.telefonica.register_ack;
  if (const auto type = q931::take_message_type(acknowledgement)) {
    options.register_acknowledge = *type;
  }
  layer3_.set_options(options);
}

void Access::on_line_state(hal::LineState state) {
  const lapd::Layer1 layer1 = layer1_of(state);
  // Layer 3 asks for links when the line is back, and must not when it has just gone.
  if (layer1 == lapd::Layer1::down) {
    layer3_.handle_layer1(false);
    layer2_.handle_layer1(layer1);
  } else {
    layer2_.handle_layer1(layer1);
    layer3_.handle_layer1(true);
  }
}

void Access::on_setup(q931::Call& signalling, const q931::Message& setup) {
  if (subscriber_ == nullptr) {
    signalling.disconnect({CauseValue::service_not_available});
    return;
  }
  call::Call& call = switchboard_.new_call();
  auto leg = std::make_unique<Caller>(*this, call, signalling, setup);
  Caller& caller = *leg;
  call.adopt(std::move(leg));
  caller.begin(setup);
}

void Access::on_register(q931::Registration& registration, const q931::Message& message) {
  if (subscriber_ != nullptr) {
    spellings_.read_register.handle(*this, registration, message);
  }
}

void Access::on_facility(q931::Tei tei, const q931::Message& message) {
  if (subscriber_ != nullptr) {
    spellings_.read_facility.handle(*this, tei, message);
  }
}

void Access::move_channel(const AccessLeg& leg, std::optional<q931::Timeslot> from,
                          std::optional<q931::Timeslot> to) {
  if (from && users_.at(*from) == &leg) {
    silence(*from);
  }
  if (to) {
    // Its last leg may not have heard yet that it has lost it.
    if (users_.at(*to) != nullptr) {
      silence(*to);
    }
    users_[*to] = &leg;
  }
  waiting_call_.place_tone();
}

void Access::silence(q931::Timeslot timeslot) {
  users_[timeslot] = nullptr;
  span_.b_channel(timeslot).hear_nothing();
}

}  // namespace isdnx::dss1
