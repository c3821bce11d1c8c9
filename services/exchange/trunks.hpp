#pragma once

#include <functional>
#include <list>
#include <memory>

#include "services/call/switchboard.hpp"
#include "services/signalling/transports.hpp"

namespace isdnx::isup {
class Trunk;
}

namespace isdnx::exchange {

// The trunks that are open: each one's circuits, and the links that carry its signalling.
class Trunks {
 public:
  using SpanFinder = std::function<hal::Span&(const std::string& name)>;

  struct Open {
    std::unique_ptr<signalling::Transport> transport;
    std::shared_ptr<isup::Trunk> trunk;
  };

  Trunks(call::Switchboard& switchboard, hal::Sctp* sctp)
      : switchboard_{switchboard}, transports_{switchboard.environment(), sctp} {}

  // Each ends the calls of the trunks that it closes.
  void close_changed(const settings::Settings& settings);
  void close_with(std::string_view span);
  // Opens those of the plan's trunks that are not open, and adds the routes of all to it.
  void serve(call::Plan& plan, const SpanFinder& find_span);

  const std::list<Open>& all() const { return open_; }
  // Null if there is none.
  const Open* find(std::string_view name) const;

 private:
  std::shared_ptr<isup::Trunk> open(const settings::Trunk& trunk,
                                    const settings::Settings& settings,
                                    const SpanFinder& find_span);

  call::Switchboard& switchboard_;
  signalling::Transports transports_;
  std::list<Open> open_;
};

}  // namespace isdnx::exchange
