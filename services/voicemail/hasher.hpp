#pragma once

#include <boost/intrusive/list.hpp>
#include <functional>

#include "services/store/mailbox.hpp"

namespace isdnx::voicemail {

using Pin = Text<4>;

// ITE-CD-005 16.1.1.
inline constexpr std::string_view initial_pin = "0000";

// Hashing is slow on purpose, so it is done elsewhere, one PIN at a time.
class Hasher {
 public:
  struct Task {
    Pin pin;
    store::PinHash hash;  // to verify the PIN against; if empty, one is made
  };

  // A member of whoever waits, for one task at a time. If it dies first, nobody is told.
  class Request : public boost::intrusive::list_base_hook<
                      boost::intrusive::link_mode<boost::intrusive::auto_unlink>> {
   public:
    // Gets the PIN's hash, or an empty one if the PIN is wrong or no hash could be made. It runs on
    // the signalling thread, never from within `ask`, and may destroy the owner.
    explicit Request(std::function<void(const store::PinHash&)> on_done)
        : on_done_{std::move(on_done)} {}

    bool pending() const { return is_linked(); }

   private:
    friend Hasher;
    Task task_;
    std::function<void(const store::PinHash&)> on_done_;
  };

  virtual ~Hasher() = default;

  void ask(const Task& task, Request& request);

 protected:
  // Each is answered later by one `finish`.
  virtual void start(const Task& task) = 0;
  void finish(const store::PinHash& hash);

 private:
  using Requests = boost::intrusive::list<Request, boost::intrusive::constant_time_size<false>>;

  void start_next();

  Requests waiting_;
  Requests started_;  // one, unless it has died
  bool busy_ = false;
};

}  // namespace isdnx::voicemail
