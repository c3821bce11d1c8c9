// Q.764 2.8.2.2, 2.8.3 and 2.9.3.2: the group messages that the peer sends. Their ranges need not
// be ours, and may take in circuits that do not exist.

#include "stack/isup/circuit_group.hpp"

namespace isdnx::isup {
namespace {

constexpr unsigned most_affected = 32;

// 2.8.2.3 and 2.9.3.3.
bool is_reasonable(MessageType type, const RangeAndStatus& range, BlockingKind kind) {
  if (type == MessageType::grs || type == MessageType::cqm) {
    return range.count <= most_affected && (range.count > 1 || type == MessageType::cqm);
  }
  return range.count > 1 && range.status && range.status->count() <= most_affected &&
         kind <= BlockingKind::hardware;
}

// Q.763 3.14.
Octet state_indicator(const Circuit* circuit) {
  constexpr Octet transient = 0;
  constexpr Octet unequipped = 3;
  if (circuit == nullptr) {
    return unequipped;
  }
  if (circuit->state() >= CircuitState::releasing ||
      circuit->state() == CircuitState::outgoing_address) {
    return transient;
  }
  const Blocks local = circuit->local_blocks();
  const Blocks remote = circuit->remote_blocks();
  const unsigned use = circuit->state() == CircuitState::idle ? 3 : circuit->outgoing() ? 2 : 1;
  return (local.maintenance ? 0x01U : 0U) | (remote.maintenance ? 0x02U : 0U) | use << 2U |
         (local.hardware ? 0x10U : 0U) | (remote.hardware ? 0x20U : 0U);
}

}  // namespace

void CircuitGroup::receive_group_message(Cic first, const Message& message) {
  using enum MessageType;
  const auto given = message.parameters.get<RangeAndStatus>();
  const BlockingKind kind = message.parameters.get_or_zero<GroupSupervision>().kind;
  if (!given || message.type == cqr || !is_reasonable(message.type, *given, kind)) {
    port_.report(Count::unexpected, first, "unreasonable group message", name_of(message.type));
    return;
  }
  const CicRange range{first, static_cast<Cic>(first + given->count - 1)};
  const CircuitSet status = given->status.value_or(CircuitSet{});
  const bool any_equipped = std::ranges::any_of(runs_, [&](const CircuitRun& run) {
    return run.range().first <= range.last && run.range().last >= range.first;
  });
  if (message.type == cqm) {
    answer_query(range);
  } else if (!any_equipped) {
    refuse_unequipped(first, message.type);
  } else if (message.type == grs) {
    receive_group_reset(range);
  } else if (message.type == cgb || message.type == cgu) {
    receive_group_blocking(range, status, kind, message.type == cgb);
  } else {
    for_each_part(range, [&](CircuitRun& run, CicRange) {
      message.type == gra
          ? run.handle_reset_acknowledgement(range, status)
          : run.handle_blocking_acknowledgement(first, status, kind, message.type == cgba);
    });
  }
}

void CircuitGroup::receive_group_reset(CicRange range) {
  CircuitSet blocked;
  for_each_part(range, [&](CircuitRun& run, CicRange part) {
    for (unsigned cic = part.first; cic <= part.last; ++cic) {
      find(cic)->handle_group_reset();
      blocked[cic - range.first] = find(cic)->local_blocks().maintenance;
    }
    run.handle_peer_reset();
  });
  port_.send(range.first, Message{MessageType::gra, RangeAndStatus{range.count(), blocked}});
}

// The acknowledgement goes first, since a blocking may release a call.
void CircuitGroup::receive_group_blocking(CicRange range, CircuitSet status, BlockingKind kind,
                                          bool blocked) {
  for (unsigned offset = 0; offset < range.count(); ++offset) {
    status[offset] = status[offset] && find(range.first + offset) != nullptr;
  }
  port_.send(range.first, Message{blocked ? MessageType::cgba : MessageType::cgua,
                                  GroupSupervision{kind}, RangeAndStatus{range.count(), status}});
  for_each_part(range, [&](CircuitRun&, CicRange part) {
    for (unsigned cic = part.first; cic <= part.last; ++cic) {
      if (status[cic - range.first]) {
        find(cic)->handle_remote_block(kind, blocked);
      }
    }
  });
}

void CircuitGroup::answer_query(CicRange range) {
  OctetString<most_affected> states;
  for (unsigned cic = range.first; cic <= range.last; ++cic) {
    states.push_back(state_indicator(find(cic)));
  }
  Message answer{MessageType::cqr, RangeAndStatus{range.count(), {}}};
  answer.parameters.add(Parameter{Code::circuit_states, states});
  port_.send(range.first, answer);
}

}  // namespace isdnx::isup
