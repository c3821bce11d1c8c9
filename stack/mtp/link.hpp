#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "stack/mtp/level2.hpp"
#include "stack/mtp/message.hpp"

namespace isdnx::mtp {

// The points of a link set: `adjacent` is the peer itself, or the transfer point on the way to it.
struct Points {
  Relation relation;
  PointCode adjacent;
};

// A link as level 3 sees it: restored whenever it fails (Q.704 12.2), and available once it has
// passed its test (Q.707 2.2).
class Link : Level2::Listener {
 public:
  class Owner {
   public:
    virtual ~Owner() = default;
    // Whether the set has no available link.
    virtual bool is_emergency() const = 0;
    virtual void on_available(Link& link) = 0;
    // Also for a link that never became available.
    virtual void on_failed(Link& link, Retrieval retrieval) = 0;
    // A message for this point, other than a link test. False if it is of no use.
    virtual bool on_message(Link& link, const Message& message) = 0;
  };

  Link(Environment& environment, const Logger& logger, const Points& points, Octet code,
       Physical& physical, Owner& owner);

  // The line starts down.
  void handle_line(bool up);
  void handle_unit(Octets unit) { level2_.handle_unit(unit); }
  void handle_damaged_unit() { level2_.handle_damaged_unit(); }

  bool send(Octets message) { return level2_.send(message); }
  // To the adjacent point, unless another is named.
  void send(const Management& management, std::optional<PointCode> destination = {});
  void declare_emergency() { level2_.declare_emergency(); }
  // Takes the link out of service and restores it. Its owner is not told.
  Retrieval restart(Fault fault);

  Octet code() const { return code_; }
  bool available() const { return available_; }
  LinkState state() const { return level2_.state(); }
  LinkStatus status() const { return {code_, state(), available_, counters_, last_failure_}; }

 private:
  void on_in_service() override;
  void on_failure(Fault fault, Retrieval retrieval) override;
  void on_message(Octets octets) override;

  bool distribute(const Message& message);
  bool handle_test(const Message& message);
  void send_test();
  void repeat_test();
  void leave_service(Fault fault);
  void note_mismatch(Fault fault);
  void report(Fault fault);

  Environment& environment_;
  Logger logger_;
  Points points_;
  Octet code_;
  Owner& owner_;
  LinkCounters counters_;
  Level2 level2_;
  bool line_up_ = false;
  bool available_ = false;

  std::array<Octet, 6> pattern_{'i', 's', 'd', 'n', 'x', 0};  // the last octet numbers the tests
  bool test_repeated_ = false;
  // A wrong setting that shows while the link is tested, and explains whatever failure follows.
  std::optional<Fault> mismatch_;
  std::array<std::uint64_t, fault_count> faults_{};
  std::optional<Failure> last_failure_;

  Timer t17_;
  Timer test_t1_;
  Timer test_t2_;
};

}  // namespace isdnx::mtp
