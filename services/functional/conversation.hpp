#pragma once

#include <optional>
#include <variant>

#include "services/interworking/dss1/access_leg.hpp"
#include "services/store/store.hpp"
#include "stack/core/pooled_list.hpp"
#include "stack/rose/component.hpp"

namespace isdnx::functional {

class Conversation;

// One invoke, and the way to answer it.
struct Request {
  Conversation& conversation;
  q931::Tei tei;
  q931::MessageType carrier;
  rose::InvokeId id;

  void accept(const std::optional<rose::ResultValue>& value = {}) const;
  void refuse(rose::ErrorValue error) const;
};

// Q.932 6.3: the components that pass on one call reference, or on an access's dummy one. Invokes
// are performed and answered in order, so those behind one that waits for the disk wait too.
class Conversation {
 public:
  explicit Conversation(dss1::Access& access) : access_{access} {}
  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  virtual ~Conversation() = default;

  // Reads every Facility element of the message.
  void read(q931::Tei tei, const q931::Message& message);

  virtual void send(q931::Tei tei, const rose::Encoding& component) = 0;
  rose::InvokeId new_id();

  // `write` takes a store::Completion and returns a refusal, or else nothing and completes it. The
  // request is answered once all of its writes are done.
  template <class Write>
  auto await(const Request& request, Write write) {
    const auto refusal = write(begin_write(request));
    if (refusal) {
      writes_.pop_back();
    }
    return refusal;
  }
  bool is_waiting() const { return !writes_.empty(); }

  dss1::Access& access() const { return access_; }
  // Null outside a call.
  virtual dss1::AccessLeg* leg() const { return nullptr; }

 protected:
  // False once the call reference has ended.
  virtual bool is_open() const { return true; }
  // Every invoke so far has been performed.
  virtual void on_idle() {}

 private:
  struct Queued {
    q931::Tei tei;
    q931::MessageType carrier;
    std::variant<rose::Invoke, rose::Reject> work;
  };

  void take(const Queued& item);
  void carry_out(const Queued& item);
  void check_reply(q931::Tei tei, rose::InvokeId id, rose::Problem if_unknown);
  store::Completion& begin_write(const Request& request);
  void end_write(bool stored);

  dss1::Access& access_;
  PooledList<Queued> queue_;
  PooledList<store::Completion> writes_;
  std::optional<Request> awaited_;
  bool all_stored_ = true;
  unsigned invokes_sent_ = 0;
};

// Calls `visit` with each component of the message, in order.
template <class Visitor>
void for_each_component(const q931::Message& message, Visitor visit) {
  message.for_each(q931::ie::facility, [&visit](Octets contents) {
    rose::ComponentReader reader{contents};
    while (const auto component = reader.next()) {
      visit(*component);
    }
  });
}

inline q931::ElementList& add_component(q931::ElementList& elements,
                                        const rose::Encoding& component) {
  return elements.add(q931::ie::facility, component.view());
}

}  // namespace isdnx::functional
