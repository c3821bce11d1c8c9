#include "services/functional/conversation.hpp"

#include <algorithm>

#include "services/functional/operations.hpp"

namespace isdnx::functional {
namespace {

constexpr std::size_t longest_queue = 64;
// Some terminals take only identifiers of one octet.
constexpr unsigned highest_invoke_id = 127;

}  // namespace

void Request::accept(const std::optional<rose::ResultValue>& value) const {
  const rose::Encoding result = rose::encode(rose::Result{id, value});
  if (result.empty()) {
    refuse(rose::ErrorValue::not_available);  // a list too long for a frame
  } else {
    conversation.send(tei, result);
  }
}

void Request::refuse(rose::ErrorValue error) const {
  conversation.send(tei, rose::encode(rose::Error{id, error}));
}

void Conversation::read(q931::Tei tei, const q931::Message& message) {
  for_each_component(message, [&](const rose::Component& component) {
    if (const auto* invoke = std::get_if<rose::Invoke>(&component)) {
      take({tei, message.type(), *invoke});
    } else if (const auto* result = std::get_if<rose::Result>(&component)) {
      check_reply(tei, result->id, rose::Problem::result_of_unknown_invocation);
    } else if (const auto* error = std::get_if<rose::Error>(&component)) {
      check_reply(tei, error->id, rose::Problem::error_of_unknown_invocation);
    } else if (const auto* faulty = std::get_if<rose::Faulty>(&component);
               faulty != nullptr && faulty->answer) {
      take({tei, message.type(), *faulty->answer});
    }
  });
  if (!is_waiting()) {
    on_idle();
  }
}

// The operation that waits for a reply reads it from the message itself.
void Conversation::check_reply(q931::Tei tei, rose::InvokeId id, rose::Problem if_unknown) {
  if (id < 1 || static_cast<unsigned>(id) > std::min(invokes_sent_, highest_invoke_id)) {
    take({tei, q931::MessageType::facility, rose::Reject{id, if_unknown}});
  }
}

void Conversation::take(const Queued& item) {
  const auto* const invoke = std::get_if<rose::Invoke>(&item.work);
  if (!is_waiting()) {
    carry_out(item);
  } else if (queue_.size() < longest_queue) {
    queue_.push_back(item);
  } else if (invoke != nullptr) {
    send(item.tei, rose::encode(rose::Reject{invoke->id, rose::Problem::resource_limitation}));
  }
}

void Conversation::carry_out(const Queued& item) {
  if (const auto* const invoke = std::get_if<rose::Invoke>(&item.work)) {
    perform({*this, item.tei, item.carrier, invoke->id}, invoke->argument);
  } else {
    send(item.tei, rose::encode(std::get<rose::Reject>(item.work)));
  }
}

rose::InvokeId Conversation::new_id() {
  return static_cast<rose::InvokeId>(invokes_sent_++ % highest_invoke_id + 1);
}

store::Completion& Conversation::begin_write(const Request& request) {
  awaited_.emplace(request);
  return writes_.emplace_back(access_.switchboard().environment().clock,
                              [this](bool stored) { end_write(stored); });
}

void Conversation::end_write(bool stored) {
  all_stored_ &= stored;
  if (std::ranges::any_of(writes_, &store::Completion::pending)) {
    return;
  }
  // The completion that is running lives until this returns.
  const PooledList<store::Completion> done = std::exchange(writes_, {});
  if (!is_open() || !awaited_) {
    return;
  }
  if (std::exchange(all_stored_, true)) {
    awaited_->accept();
  } else {
    awaited_->refuse(rose::ErrorValue::resource_unavailable);
  }
  while (!queue_.empty() && !is_waiting()) {
    carry_out(queue_.front());
    queue_.pop_front();
  }
  if (!is_waiting()) {
    on_idle();
  }
}

}  // namespace isdnx::functional
