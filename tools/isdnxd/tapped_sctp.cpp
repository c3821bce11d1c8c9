#include "tools/isdnxd/tapped_sctp.hpp"

namespace isdnx::daemon {
namespace {

class TappedAssociation final : public hal::Association, hal::AssociationListener {
 public:
  TappedAssociation(hal::Sctp& sctp, const hal::SctpEndpoints& endpoints,
                    hal::AssociationListener& listener, FrameRing& frames)
      : gateway_{endpoints.address},
        listener_{listener},
        frames_{frames},
        association_{sctp.open(endpoints, *this)} {}

  void connect() override { association_->connect(); }
  void abort() override { association_->abort(); }
  bool send(unsigned stream, Octets message) override {
    const bool taken = association_->send(stream, message);
    if (taken) {
      frames_.on_m3ua(gateway_, hal::Direction::sent, message);
    }
    return taken;
  }

 private:
  void on_connected(unsigned streams) override { listener_.on_connected(streams); }
  void on_closed(std::string_view reason) override { listener_.on_closed(reason); }
  void on_message(Octets message) override {
    frames_.on_m3ua(gateway_, hal::Direction::received, message);
    listener_.on_message(message);
  }

  std::string gateway_;
  hal::AssociationListener& listener_;
  FrameRing& frames_;
  std::unique_ptr<hal::Association> association_;
};

}  // namespace

std::unique_ptr<hal::Association> TappedSctp::open(const hal::SctpEndpoints& endpoints,
                                                   hal::AssociationListener& listener) {
  return std::make_unique<TappedAssociation>(sctp_, endpoints, listener, frames_);
}

}  // namespace isdnx::daemon
