#pragma once

#include <boost/intrusive/list_hook.hpp>

#include "stack/core/environment.hpp"
#include "stack/m3ua/message.hpp"
#include "stack/mtp/service.hpp"

namespace isdnx::m3ua {

class Asp;

// RFC 4666 4.5: the way to one peer through an ASP, which must outlive it.
class Route : public mtp::Service,
              public boost::intrusive::list_base_hook<
                  boost::intrusive::link_mode<boost::intrusive::auto_unlink>> {
 public:
  Route(Environment& environment, const Logger& logger, Asp& asp, const mtp::Relation& relation);

  void attach(mtp::User* user) override { user_ = user; }
  bool available() const override { return available_; }
  bool transfer(Octet sls, Octets message) override;

  // From the ASP.
  void handle_active();
  void handle_inactive();
  // False if the message is not this route's.
  bool handle_data(const mtp::Message& message);
  // DUNA, DAVA, DRST, SCON or DUPU.
  void handle_management(const Message& message);

 private:
  bool is_affected(Octets point_codes) const;
  void audit(const TimerSpec& wait);
  void set_available(bool available);

  Environment& environment_;
  Logger logger_;
  Asp& asp_;
  mtp::Relation relation_;
  mtp::User* user_ = nullptr;
  bool available_ = false;
  bool reported_unavailable_ = false;
  Timer audit_;
};

}  // namespace isdnx::m3ua
