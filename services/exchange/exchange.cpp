#include "services/exchange/exchange.hpp"

#include "services/exchange/spellings.hpp"
#include "services/interworking/dss1/access.hpp"
#include "services/interworking/dss1/hunt_group.hpp"
#include "services/supplementary/order.hpp"
#include "services/voicemail/server.hpp"

namespace isdnx::exchange {
namespace {

// The subscriber or trunk that lists the span, or null.
template <class Owner>
const Owner* owner_of(const std::vector<Owner>& owners, const std::string& span) {
  for (const Owner& owner : owners) {
    if (std::find(owner.spans.begin(), owner.spans.end(), span) != owner.spans.end()) {
      return &owner;
    }
  }
  return nullptr;
}

// A range is registered under its pattern, and any of its numbers leads to its owner.
void tell_owner(const call::Plan& plan, const store::Registration& registration, bool erased) {
  Number number = call::national({});
  for (const char digit : registration.key.number) {
    number.digits.push_back(digit == 'x' ? '0' : digit);
  }
  if (call::Destination* const owner = plan.analyse(number).destination) {
    owner->tell(call::RegistrationChanged{registration, erased});
  }
}

}  // namespace

Exchange::Exchange(Environment& environment, store::Store& store, voicemail::Hasher& hasher,
                   hal::Sctp* sctp)
    : switchboard_{environment, store, supplementary::order},
      voice_server_{std::make_unique<voicemail::Server>(switchboard_, hasher)},
      trunks_{switchboard_, sctp} {
  store.observe([this](const store::Registration& registration, bool erased) {
    tell_owner(*switchboard_.plan(), registration, erased);
  });
}

Exchange::~Exchange() { switchboard_.store().observe({}); }

void Exchange::configure(const std::shared_ptr<const settings::Settings>& settings,
                         const SpanFinder& find) {
  switchboard_.environment().durations = settings->timers;
  trunks_.close_changed(*settings);
  for (const settings::Span& span : settings->spans) {
    if (owner_of(settings->trunks, span.name) != nullptr) {
      accesses_.erase(span.name);
      continue;
    }
    auto& access = accesses_[span.name];
    if (!access) {
      access = std::make_shared<dss1::Access>(find(span.name), switchboard_, spellings);
    }
    access->serve(*settings, owner_of(settings->subscribers, span.name), after_crash_);
  }

  auto plan = std::make_shared<call::Plan>(settings);
  for (const settings::Subscriber& subscriber : settings->subscribers) {
    std::vector<std::weak_ptr<dss1::Access>> members;
    members.reserve(subscriber.spans.size());
    for (const std::string& span : subscriber.spans) {
      members.emplace_back(accesses_.at(span));
    }
    plan->add(std::make_unique<dss1::HuntGroup>(subscriber, std::move(members)), subscriber.numbers,
              subscriber.routes);
  }
  trunks_.serve(*plan, find);
  voice_server_->join(*plan);
  switchboard_.use(std::move(plan));
}

void Exchange::close_span(std::string_view name) {
  if (const auto found = accesses_.find(name); found != accesses_.end()) {
    accesses_.erase(found);
  }
  trunks_.close_with(name);
}

bool Exchange::is_quiet() const {
  return switchboard_.calls().empty() && voice_server_->is_quiet();
}

void Exchange::shut_down() {
  switchboard_.refuse_calls(CauseValue::temporary_failure);
  for (call::Call& call : switchboard_.calls()) {
    call.release({{CauseValue::temporary_failure}});
  }
}

}  // namespace isdnx::exchange
