#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "hal/span.hpp"
#include "services/call/switchboard.hpp"
#include "services/exchange/trunks.hpp"

namespace isdnx::dss1 {
class Access;
}

namespace isdnx::voicemail {
class Hasher;
class Server;
}  // namespace isdnx::voicemail

namespace isdnx::exchange {

// The whole exchange above the hal: it puts the protocols on the spans, and the services on the
// calls. It is for the signalling thread alone.
class Exchange {
 public:
  // The open span of that name. It must stay until `close_span`, or until the exchange is gone.
  using SpanFinder = Trunks::SpanFinder;
  using Accesses = std::map<std::string, std::shared_ptr<dss1::Access>, std::less<>>;

  // Only M3UA trunks need `sctp`.
  Exchange(Environment& environment, store::Store& store, voicemail::Hasher& hasher,
           hal::Sctp* sctp = nullptr);
  ~Exchange();

  // Before the first `configure`, if the last run did not clear its calls: each PBX is then told by
  // RESTART that its channels are idle.
  void recover_from_crash() { after_crash_ = true; }

  // At the start and at each reload. First close the spans that are gone or have changed. Calls on
  // the others go on, under the settings that they began with.
  void configure(const std::shared_ptr<const settings::Settings>& settings, const SpanFinder& find);
  // Ends the calls of the span, or of its whole trunk, and lets go of it.
  void close_span(std::string_view name);

  // Clears every call towards both parties, and refuses new ones.
  void shut_down();
  // No call is left, not even one that is still clearing, and no message waits to be filed.
  bool is_quiet() const;

  call::Switchboard& switchboard() { return switchboard_; }
  const Accesses& accesses() const { return accesses_; }
  const Trunks& trunks() const { return trunks_; }
  voicemail::Server& voice_server() { return *voice_server_; }

 private:
  call::Switchboard switchboard_;
  std::unique_ptr<voicemail::Server> voice_server_;
  Accesses accesses_;
  Trunks trunks_;
  bool after_crash_ = false;
};

}  // namespace isdnx::exchange
