#include "services/functional/transport.hpp"

#include "services/interworking/dss1/caller.hpp"

namespace isdnx::functional::transport {
namespace {

using call::Verdict;

// Components that wait for a message to carry them.
class Outbox {
 public:
  // Leaves room for a cause and for the charge.
  bool has_room(const rose::Encoding& component) const {
    return size_ + component.size() + element_header <= capacity;
  }
  bool empty() const { return size_ == 0; }
  void add(const rose::Encoding& component) {
    add_component(elements_, component);
    size_ += component.size() + element_header;
  }
  q931::ElementList take() {
    size_ = 0;
    return std::exchange(elements_, {});
  }

 private:
  static constexpr std::size_t capacity = 160;
  static constexpr std::size_t element_header = 2;

  q931::ElementList elements_;
  std::size_t size_ = 0;
};

// An answer goes in the clearing message if the same event clears the call, and else in FACILITY.
class OnCall final : public Conversation, public call::Attachment {
 public:
  explicit OnCall(dss1::AccessLeg& leg)
      : Conversation{leg.access()}, leg_{leg}, departure_{leg.call().environment().clock, [this] {
                                                            flush();
                                                          }} {}

  void send(q931::Tei tei, const rose::Encoding& component) override {
    // While a bus is offered the call, a clearing message would go to its other terminals too.
    if (leg_.signalling().tei() == q931::all_terminals) {
      q931::ElementList elements;
      leg_.signalling().facility(tei, add_component(elements, component));
      return;
    }
    if (!outbox.has_room(component)) {
      flush();
    }
    tei_ = tei;
    outbox.add(component);
    departure_.start(Duration::zero());
  }

  dss1::AccessLeg* leg() const override { return &leg_; }

  Outbox outbox;

 private:
  bool is_open() const override { return !leg_.is_gone(); }

  void flush() {
    if (is_open() && !outbox.empty()) {
      leg_.signalling().facility(tei_, outbox.take());
    }
  }

  dss1::AccessLeg& leg_;
  q931::Tei tei_ = 0;
  Timer departure_;
};

class Connectionless final : public Conversation, public call::Attachment {
 public:
  using Conversation::Conversation;

  void send(q931::Tei tei, const rose::Encoding& component) override {
    q931::ElementList elements;
    access().layer3().facility(tei, add_component(elements, component));
  }

  // A request is answered before its consequences are announced.
  void announce(const rose::Encoding& invoke, const std::optional<Number>& called) {
    add_component(announcements_.emplace_back(), invoke).add_if(q931::ie::called_number, called);
    if (!is_waiting() || announcements_.size() == most_held_back) {
      on_idle();
    }
  }

 private:
  static constexpr std::size_t most_held_back = 64;

  void on_idle() override {
    for (const q931::ElementList& elements : std::exchange(announcements_, {})) {
      access().layer3().facility(q931::all_terminals, elements);
    }
  }

  PooledList<q931::ElementList> announcements_;
};

// The last answers end the call reference, so that a terminal cannot leave one open.
class Registered final : public Conversation, private q931::RegistrationListener {
 public:
  struct All : call::Attachment {
    PooledList<Registered> open;
  };

  Registered(dss1::Access& access, q931::Registration& registration)
      : Conversation{access}, registration_{registration} {
    registration.attach(*this);
  }

  void send(q931::Tei /*tei*/, const rose::Encoding& component) override {
    answered_ = true;
    if (!outbox_.has_room(component) && !outbox_.empty()) {
      registration_.facility(outbox_.take());
    }
    const bool fits = outbox_.has_room(component);
    outbox_.add(component);
    if (!fits) {
      registration_.facility(outbox_.take());
    }
  }

 private:
  bool is_open() const override { return registration_.open(); }
  void on_idle() override {
    registration_.release({answered_ ? CauseValue::normal_clearing : CauseValue::facility_rejected},
                          outbox_.take());
  }

  void on_message(const q931::Message& message) override { read(registration_.tei(), message); }
  void on_gone() override {
    access().attachments.get<All>().open.remove_if(
        [this](const Registered& one) { return &one == this; });
  }

  q931::Registration& registration_;
  Outbox outbox_;
  bool answered_ = false;
};

}  // namespace

Verdict read_setup(dss1::Caller& caller, const q931::Message& setup) {
  read_message(caller, caller.signalling().tei(), setup);
  return caller.call().state() == call::State::ended ? Verdict::handled : Verdict::go_on;
}

Verdict read_message(dss1::AccessLeg& leg, q931::Tei tei, const q931::Message& message) {
  if (message.has(q931::ie::facility)) {
    leg.attachments.get<OnCall>(leg).read(tei, message);
  }
  return Verdict::go_on;
}

Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message,
                      call::Release& /*release*/) {
  // RELEASE COMPLETE cannot be answered.
  return message.type() == q931::MessageType::release_complete
             ? Verdict::go_on
             : read_message(leg, leg.signalling().tei(), message);
}

Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& /*release*/,
                       q931::ElementList& elements) {
  if (auto* const conversation = leg.attachments.find<OnCall>()) {
    elements.append(conversation->outbox.take());
  }
  return Verdict::go_on;
}

rose::InvokeId add_invoke(dss1::AccessLeg& leg, const rose::Argument& argument,
                          q931::ElementList& elements) {
  const rose::InvokeId id = leg.attachments.get<OnCall>(leg).new_id();
  add_component(elements, rose::encode(rose::Invoke{id, argument}));
  return id;
}

Verdict read_register(dss1::Access& access, q931::Registration& registration,
                      const q931::Message& message) {
  if (!message.has(q931::ie::facility) || message.has(q931::ie::keypad)) {
    return Verdict::go_on;
  }
  auto& open = access.attachments.get<Registered::All>().open;
  open.emplace_back(access, registration).read(registration.tei(), message);
  return Verdict::handled;
}

Verdict read_facility(dss1::Access& access, q931::Tei tei, const q931::Message& message) {
  access.attachments.get<Connectionless>(access).read(tei, message);
  return Verdict::handled;
}

void announce(dss1::Access& access, const rose::Argument& argument,
              const std::optional<Number>& called) {
  auto& conversation = access.attachments.get<Connectionless>(access);
  const rose::Encoding invoke = rose::encode(rose::Invoke{conversation.new_id(), argument});
  if (!invoke.empty()) {
    conversation.announce(invoke, called);
  }
}

}  // namespace isdnx::functional::transport
