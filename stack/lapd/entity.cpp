#include "stack/lapd/entity.hpp"

#include "stack/lapd/port.hpp"
#include "stack/lapd/tei_manager.hpp"

namespace isdnx::lapd {

// Q.921 4.1: hands each frame to the link, or the management, that its address names.
class Entity::Multiplexer {
 public:
  Multiplexer(Environment& environment, const Logger& logger, Access access, Physical& physical,
              Listener& listener)
      : port{environment, logger, access, physical}, teis{port, listener} {}

  void distribute(const Frame& frame) {
    const bool from_network = is_from_network(frame);
    if (from_network) {
      port.report(Fault::both_ends_network);
    }
    if (const auto message = decode_tei_message(frame); message && !from_network) {
      teis.handle_message(*message);
    } else if (frame.sapi != call_control_sapi || frame.type == FrameType::ui) {
      // Q.931 gives a user nothing to send unacknowledged.
      port.count(Counter::frames_ignored);
    } else if (DataLink* link = teis.use(frame.tei)) {
      link->handle_frame(frame);
    } else {
      teis.handle_stranger(frame.tei);
    }
  }

  template <class Action>
  void for_each_link(Action action) const {
    for (Tei tei = 0; tei < group_tei; ++tei) {
      if (DataLink* link = teis.find(tei)) {
        action(*link);
      }
    }
  }

  // Counts a message that was not taken.
  bool taken(bool result) {
    if (!result) {
      port.count(Counter::messages_dropped);
    }
    return result;
  }

  Port port;
  TeiManager teis;
};

Entity::Entity(Environment& environment, const Logger& logger, Access access, Physical& physical,
               Listener& listener)
    : multiplexer_{std::make_unique<Multiplexer>(environment, logger, access, physical, listener)} {
}

Entity::~Entity() = default;

void Entity::handle_layer1(Layer1 state) {
  if (state == multiplexer_->port.layer1()) {
    return;
  }
  multiplexer_->port.set_layer1(state);
  multiplexer_->teis.handle_layer1();
  multiplexer_->for_each_link([state](DataLink& link) {
    if (state == Layer1::up) {
      link.handle_activation();
    } else {
      link.handle_loss();
    }
  });
  // After the removal of old TEIs, so that no terminal answers a SETUP with one.
  multiplexer_->port.send_waiting();
}

void Entity::handle_frame(Octets frame) {
  Port& port = multiplexer_->port;
  port.count(Counter::frames_received);
  const auto decoded = decode(frame);
  if (!decoded || port.layer1() == Layer1::down) {
    port.count(decoded ? Counter::frames_ignored : Counter::frames_invalid);
    return;
  }
  // A card reports activation late, and the terminal's first frame has proved it.
  handle_layer1(Layer1::up);
  multiplexer_->distribute(*decoded);
}

bool Entity::send(Tei tei, Octets message) {
  DataLink* link = multiplexer_->teis.use(tei);
  return multiplexer_->taken(link != nullptr && link->send(message));
}

bool Entity::broadcast(Octets message) {
  const Frame frame{.tei = group_tei, .cr = true, .type = FrameType::ui, .information = message};
  return multiplexer_->taken(message.size() <= n201 &&
                             multiplexer_->port.send_when_active(encode(frame)));
}

bool Entity::establish(Tei tei) {
  DataLink* link = multiplexer_->teis.use(tei);
  if (link != nullptr) {
    link->establish();
  }
  return link != nullptr;
}

void Entity::release(Tei tei) {
  if (DataLink* link = multiplexer_->teis.find(tei)) {
    link->release();
  }
}

bool Entity::remove(Tei tei) {
  if (multiplexer_->port.access() != Access::bus || multiplexer_->teis.find(tei) == nullptr) {
    return false;
  }
  multiplexer_->teis.remove(tei);
  return true;
}

bool Entity::is_established(Tei tei) const {
  const DataLink* link = multiplexer_->teis.find(tei);
  return link != nullptr && link->is_established();
}

Status Entity::status() const {
  Status status = multiplexer_->port.status();
  multiplexer_->for_each_link([&](const DataLink& link) { status.links.push_back(link.status()); });
  return status;
}

}  // namespace isdnx::lapd
