#pragma once

#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "hal/sctp/association.hpp"
#include "services/settings/m3ua.hpp"
#include "services/signalling/span_port.hpp"
#include "stack/m3ua/asp.hpp"

namespace isdnx::signalling {

// An ASP on its association with a signalling gateway.
class Gateway : m3ua::Association, hal::AssociationListener {
 public:
  Gateway(Environment& environment, const settings::M3ua& settings, hal::Sctp& sctp);

  const settings::M3ua& settings() const { return settings_; }
  m3ua::Asp& asp() { return asp_; }
  LinkStatus status() const;

 private:
  void connect() override { association_->connect(); }
  void abort() override { association_->abort(); }
  bool send(unsigned stream, Octets message) override {
    return association_->send(stream, message);
  }
  void on_connected(unsigned streams) override { asp_.handle_connected(streams); }
  void on_closed(std::string_view reason) override { asp_.handle_closed(reason); }
  void on_message(Octets message) override { asp_.handle_message(message); }

  settings::M3ua settings_;
  std::string name_;
  std::unique_ptr<hal::Association> association_;
  m3ua::Asp asp_;
};

// A route through a gateway. The spans carry only speech.
class M3uaTransport : public Transport {
 public:
  M3uaTransport(Environment& environment, std::string name, const mtp::Relation& relation,
                std::shared_ptr<Gateway> gateway, const std::vector<hal::Span*>& spans,
                const LineObserver& observer);

  mtp::Service& service() override { return route_; }
  Status status() const override;

 private:
  std::string name_;
  std::shared_ptr<Gateway> gateway_;
  m3ua::Route route_;
  std::deque<SpanPort> ports_;
};

}  // namespace isdnx::signalling
