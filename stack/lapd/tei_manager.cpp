#include "stack/lapd/tei_manager.hpp"

#include <utility>

namespace isdnx::lapd {
namespace {

constexpr unsigned automatic_teis = group_tei - first_automatic_tei;
// Enough for a full bus to restart twice while a check runs.
constexpr unsigned low_water = 16;

constexpr bool is_automatic(Tei tei) { return tei >= first_automatic_tei && tei < group_tei; }

}  // namespace

TeiManager::TeiManager(Port& port, Listener& listener)
    : port_{port}, listener_{listener}, check_{port, *this} {
  if (port.access() != Access::bus) {
    add_link(0);
  }
}

void TeiManager::handle_layer1() {
  // Terminals may hold TEIs from before this exchange started.
  if (port_.access() == Access::bus && !has_removed_old_teis_) {
    has_removed_old_teis_ = port_.layer1() == Layer1::up;
    if (has_removed_old_teis_) {
      send_removal(group_tei);
    } else {
      port_.activate();
    }
  }
  check_.handle_layer1();
}

void TeiManager::handle_message(const TeiMessage& message) {
  if (port_.access() != Access::bus) {
    port_.report(Fault::terminal_expects_bus);
    return;
  }
  switch (message.type) {
    case TeiMessageType::request: assign(message); break;
    case TeiMessageType::verify: verify(message.teis[0]); break;
    case TeiMessageType::check_response:
      for (const Tei tei : message.teis) {
        if (find(tei) != nullptr) {
          check_.handle_response(tei);
        } else if (is_automatic(tei)) {
          handle_stranger(tei);
        }
      }
      break;
    default: port_.count(Counter::frames_ignored);
  }
}

void TeiManager::handle_stranger(Tei tei) {
  port_.count(Counter::frames_ignored);
  if (!is_automatic(tei)) {
    return;
  }
  if (port_.access() == Access::bus) {
    port_.report(Fault::unassigned_tei, tei);
    send_removal(tei);
  } else {
    port_.report(Fault::terminal_expects_bus);
  }
}

DataLink* TeiManager::use(Tei tei) {
  if (port_.access() == Access::bus && tei < first_automatic_tei && !links_[tei]) {
    add_link(tei);
  }
  return find(tei);
}

// 5.3.2. TEIs are given in rotation, so that one just freed rests for as long as it can.
void TeiManager::assign(const TeiMessage& request) {
  const Tei asked = request.teis[0];
  if (asked < first_automatic_tei) {
    port_.count(Counter::frames_ignored);
    return;
  }
  if (asked != group_tei) {
    port_.send(encode(TeiMessageType::denied, asked, request.reference));
    return;
  }
  for (unsigned step = 1; step <= automatic_teis; ++step) {
    const Tei tei =
        first_automatic_tei + (last_assigned_ - first_automatic_tei + step) % automatic_teis;
    if (!links_[tei]) {
      port_.send(encode(TeiMessageType::assigned, tei, request.reference));
      port_.count(Counter::teis_assigned);
      port_.logger().debug("TEI {} assigned", tei);
      reclaim_if_low();
      add_link(tei);
      last_assigned_ = tei;
      return;
    }
  }
  port_.send(encode(TeiMessageType::denied, group_tei, request.reference));
  port_.report(Fault::no_free_tei);
  reclaim_if_low();
}

// 5.3.5.
void TeiManager::verify(Tei tei) {
  if (use(tei) != nullptr) {
    on_doubtful(tei);
  } else {
    handle_stranger(tei);
  }
}

void TeiManager::reclaim_if_low() {
  TeiSet in_use;
  for (Tei tei = first_automatic_tei; tei < group_tei; ++tei) {
    in_use[tei] = links_[tei] != nullptr;
  }
  if (automatic_teis - in_use.count() <= low_water) {
    check_.request(in_use);
  }
}

// 5.3.4: sent twice, since nothing acknowledges it.
void TeiManager::send_removal(Tei tei) {
  const FrameOctets frame = encode(TeiMessageType::remove, tei);
  port_.send(frame);
  port_.send(frame);
}

void TeiManager::remove(Tei tei) {
  send_removal(tei);
  free(tei);
}

void TeiManager::free(Tei tei) {
  check_.forget(tei);
  port_.count(Counter::teis_removed);
  port_.logger().debug("TEI {} removed", tei);
  // Out of the table first: layer 3 may ask for this TEI as soon as it hears of the release.
  const std::unique_ptr<DataLink> link = std::move(links_[tei]);
  link->handle_loss();
}

void TeiManager::add_link(Tei tei) {
  DataLink::Management& management = *this;
  links_[tei] = std::make_unique<DataLink>(port_, tei, listener_, management);
}

void TeiManager::on_doubtful(Tei tei) {
  if (port_.access() == Access::bus) {
    check_.request(TeiSet{}.set(tei));
  }
}

// A terminal that was only deaf for a while is told when it next uses the TEI.
void TeiManager::on_unused(Tei tei) { free(tei); }

void TeiManager::on_duplicate(Tei tei) {
  port_.report(Fault::duplicate_tei, tei);
  remove(tei);
}

}  // namespace isdnx::lapd
