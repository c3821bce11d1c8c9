#pragma once

#include <cstddef>
#include <cstdint>

#include "stack/core/pooled_list.hpp"
#include "stack/core/state_table.hpp"
#include "stack/lapd/frame.hpp"
#include "stack/lapd/port.hpp"

namespace isdnx::lapd {

// Q.921 5.5 to 5.10: multiple frame operation with one TEI. This end takes each message as it
// comes, so it is never in the own receiver busy condition.
class DataLink : public Pooled {
 public:
  class Management {
   public:
    virtual ~Management() = default;
    // Q.921 table II.1, codes C, D, G and H: the terminal may be gone, or may have a twin.
    virtual void on_doubtful(Tei tei) = 0;
  };

  // Sixteen messages for each channel of an E1.
  static constexpr std::size_t most_queued = 480;

  DataLink(Port& port, Tei tei, Listener& listener, Management& management);

  void handle_frame(const Frame& frame);
  void handle_activation();
  // PH-DEACTIVATE indication, and MDL-REMOVE request.
  void handle_loss();

  bool send(Octets message);
  void establish();
  void release();

  bool is_established() const { return layer3_ == Layer3::established; }
  LinkStatus status() const { return {tei_, state_, peer_busy_, queued()}; }

 private:
  enum class Event : std::uint8_t { t200_up, t203_up, activated, rejectable_frame };
  enum class Layer3 : std::uint8_t { released, waiting, established };

  void dispatch(Trigger<FrameType, Event> trigger, const Frame& frame = {});

  // establishment.cpp
  void begin_establishment(const Frame& frame);
  void resume_establishment(const Frame& frame);
  void accept_establishment(const Frame& frame);
  void accept_reset(const Frame& frame);
  void accept_release(const Frame& frame);
  void answer_ua(const Frame& frame);
  void answer_collision(const Frame& frame);
  void follow_collision(const Frame& frame);
  void answer_dm(const Frame& frame);
  void establish_on_request(const Frame& frame);
  void complete_establishment(const Frame& frame);
  void abandon_establishment(const Frame& frame);
  void complete_release(const Frame& frame);
  void repeat_sabme(const Frame& frame);
  void repeat_disc(const Frame& frame);
  void doubt_ua(const Frame& frame);
  void recover_from_dm(const Frame& frame);
  void recover_from_frmr(const Frame& frame);
  void recover_from_rejectable(const Frame& frame);
  void reestablish(Fault fault);
  void send_mode_command(FrameType type);
  void enter_established();
  void enter_released();
  bool is_kept_up() const;

  // transfer.cpp
  void receive_information(const Frame& frame);
  void owe_acknowledgement();
  void receive_supervisory(const Frame& frame);
  void begin_recovery(const Frame& frame);
  void poll_idle_peer(const Frame& frame);
  void repeat_enquiry(const Frame& frame);
  bool acknowledge(Octet nr);
  void supervise(bool progress);
  void send_queued();
  void send_enquiry();
  void discard_queue();
  std::size_t queued() const { return outstanding_.size() + waiting_.size(); }

  void send_command(FrameType type);
  void send_response(FrameType type, bool final);
  void transmit(Frame frame);
  void start_t200();

  Port& port_;
  Tei tei_;
  Listener& listener_;
  Management& management_;
  Logger logger_;
  StateVariable<State> state_{State::tei_assigned};
  Layer3 layer3_ = Layer3::released;

  PooledList<OctetString<n201>> outstanding_;  // from V(A) up to V(S)
  PooledList<OctetString<n201>> waiting_;
  std::size_t ever_sent_ = 0;  // more than are outstanding while frames wait to be sent again
  unsigned owed_ = 0;          // I frames received and not acknowledged
  Octet va_ = 0;
  Octet vr_ = 0;
  unsigned retries_ = 0;
  bool peer_busy_ = false;
  bool reject_exception_ = false;
  bool refused_ = false;
  bool collided_ = false;  // the peer's SABME has been answered since ours was last sent

  Timer t200_;
  Timer t203_;
  Timer acknowledgement_;

  static constexpr unsigned n200 = 3;
};

}  // namespace isdnx::lapd
