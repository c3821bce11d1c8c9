#include "tests/stack/q931/fixture.hpp"

#include "stack/q931/call/states.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::q931 {
namespace {

std::string visible_elements(const Message& message) {
  test::Bytes octets;
  for (const RawElement& element : message) {
    const auto whole = message.octets().subspan(
        element.offset, element.id.is_single_octet() ? 1 : 2 + element.contents.size());
    octets.insert(octets.end(), whole.begin(), whole.end());
  }
  return spelt(octets);
}

}  // namespace

std::string spelt(Octets octets) {
  std::string text = to_hex(octets);
  std::ranges::transform(text, text.begin(), [](char c) { return std::toupper(c); });
  return text;
}

ElementList with_facility() {
  const auto element = hex(facility_element);
  return ElementList{}.add(ie::facility, Octets{element}.subspan(2));
}

void Party::note(const std::string& event) {
  heard.note(event);
  if (reaction) {
    reaction(event);
  }
}

void Party::on_message(Tei tei, const Message& message) {
  elements = visible_elements(message);
  note((tei == 0 ? "" : std::to_string(tei) + ": ") + std::string{name_of(message.type())});
}

void Party::on_cleared(const Clearing& clearing, ElementList& reply) {
  EXPECT_EQ(++times_cleared, 1);
  cause = clearing.cause;
  elements = clearing.message == nullptr ? "" : visible_elements(*clearing.message);
  reply.append(farewell);
  note("cleared " + std::to_string(static_cast<int>(cause.value)));
}

void Party::on_channel_changed() {
  note(call->channel() ? "B" + std::to_string(*call->channel()) : "no channel");
}

void Party::on_gone() {
  EXPECT_NE(call, nullptr);
  call = nullptr;
  note("gone");
}

Bench::Bench(const Access& access, const Options& options) : interface {
  environment, Logger{log, "span"}, access, *this, *this
}, tei{static_cast<Tei>(access.bus ? 64 : 0)} {
  reference.length = access.primary ? 2 : 1;
  interface.set_options(options);
  interface.handle_layer1(true);
  interface.handle_established(tei);
}

void Bench::terminal_sends(Tei from, Type type, const std::string& elements) {
  interface.handle_message(
      from, hex(spelt(ElementList{}.encode(type, reference, Sender::user)) + " " + elements));
  elapse(0s);
}

void Bench::user_sends(Type type, const std::string& elements) {
  terminal_sends(tei, type, elements);
}

void Bench::user_sends_raw(const std::string& octets) {
  interface.handle_message(tei, hex(octets));
  elapse(0s);
}

void Bench::user_opens(Type type, const std::string& elements) {
  reference.value = ++last_value_;
  reference.from_network = false;
  user_sends(type, elements);
}

Interface::Offered Bench::offer(const Offer& how) {
  party = &parties.emplace_back();
  reference.value = 0x7FFF;  // stands for whichever the SETUP brings
  const auto offered = interface.offer(*party, ElementList{}.add(ie::bearer, {}), how);
  party->call = offered.call;
  return offered;
}

Party& Bench::reach(State state) {
  if (states::offered.contains(state)) {
    offer();
    for (const Type response : {Type::setup_acknowledge, Type::call_proceeding, Type::alerting}) {
      if (states::after(response) == state) {
        user_sends(response);
      }
    }
  } else {
    user_opens(Type::setup, speech);
    switch (state) {
      case State::call_initiated: break;
      case State::overlap_sending: call().setup_acknowledge(); break;
      case State::outgoing_call_proceeding: call().proceeding(); break;
      case State::call_delivered: call().alerting(); break;
      default: call().connect();
    }
    if (state == State::disconnect_indication) {
      call().disconnect(cause_of(16));
    } else if (state == State::release_request) {
      call().release(cause_of(16));
    } else if (state == State::suspended) {
      user_sends(Type::suspend);
    }
  }
  EXPECT_EQ(call().state(), state);
  sent();
  heard();
  return *party;
}

void Bench::turn_to(const Party& other) {
  party = &*std::ranges::find_if(parties, [&](const Party& each) { return &each == &other; });
  reference = call().reference();
}

std::string Bench::sent() {
  elapse(0s);
  return wire_.take();
}

std::string Bench::heard() {
  elapse(0s);
  return party->heard.take();
}

testing::AssertionResult Bench::idle() {
  elapse(0s);
  const bool told =
      std::ranges::all_of(parties, [](const Party& each) { return each.call == nullptr; });
  if (told && interface.references_in_use() == 0 && clock.running() == 0 &&
      interface.channels().available() == interface.access().channels) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure()
         << interface.references_in_use() << " references, " << clock.running()
         << " timers, free: " << to_string(interface.channels().available());
}

void Bench::send(Tei to, Octets octets) {
  test::witness(test::Protocol::q931, octets);
  const Message message = Message::parse(octets, Sender::network).value();
  if (message.type() == Type::setup && reference.value == 0x7FFF) {
    reference = message.reference();
  }
  std::string text = to == 0 ? "" : (to == all_terminals ? "all" : std::to_string(to)) + ": ";
  text += name_of(message.type()).empty() ? spelt(encode(message.type())) : name_of(message.type());
  if (message.reference() != reference || message.reference().is_global()) {
    text += " #" + std::to_string(message.reference().value);
  }
  const Octets elements =
      octets.subspan(2 + message.reference().length + encode(message.type()).size());
  wire_.note(elements.empty() ? text : text + " " + spelt(elements));
}

void Bench::on_setup(Call& opened, const Message& setup) {
  if (attends) {
    party = &parties.emplace_back();
    party->call = &opened;
    party->elements = visible_elements(setup);
    opened.attach(*party);
  }
}

void Bench::on_register(Registration& opened, const Message& message) {
  if (attends) {
    registration = &opened;
    opened.attach(*this);
    interface_heard.note("register " + visible_elements(message));
  }
}

void Bench::on_facility(Tei from, const Message& message) {
  interface_heard.note(std::to_string(from) + ": " + visible_elements(message));
}

bool Bench::on_restart(ChannelSet channels) {
  interface_heard.note("restart " + to_string(channels));
  return idles_at_once;
}

void Bench::on_message(const Message& message) {
  interface_heard.note(std::string{name_of(message.type())});
}

void Bench::on_gone() {
  registration = nullptr;
  interface_heard.note("gone");
}

}  // namespace isdnx::q931
