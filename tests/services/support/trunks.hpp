#pragma once

#include <deque>
#include <set>

#include "stack/mtp/link_set.hpp"
#include "tests/services/support/isup_received.hpp"
#include "tests/services/support/test_exchange.hpp"

namespace isdnx::test {

// The tables of a national trunk on an E1 of the same name. Our point code is 1 and the peer's 2,
// or the other way round at the far end. `lines` are more of [trunk.NAME], such as its routes.
std::string trunk_tables(std::string_view name, std::string_view lines, bool far_end = false);

// The ISUP messages that have been seen, and not yet taken.
class IsupInbox {
 public:
  // The oldest.
  IsupReceived receives();
  // Drops the messages before the first with this acronym.
  IsupReceived receives(std::string_view acronym);

 protected:
  std::deque<IsupReceived> inbox_;
};

// Joins the spans of two exchanges' trunks, and returns once they can carry calls. It hears the
// messages of both directions, and must live as long as the exchanges' clock runs.
class TrunkCable : public IsupInbox {
 public:
  TrunkCable(TestExchange& one, const std::string& its_span, TestExchange& other,
             const std::string& others_span);

 private:
  void carry(FakeSpan& from, FakeSpan& to);
};

// A scripted far exchange on a trunk of `trunk_tables`. It acknowledges the group resets of the
// start, and does nothing else by itself. It speaks of one circuit at a time: the one that it last
// dialled on, or was last sent an IAM for. The exchange has reacted by the time each action
// returns.
class IsupPeer : public IsupInbox, private mtp::Physical, private mtp::User {
 public:
  IsupPeer(TestExchange& exchange, const std::string& span);

  // An IAM for speech from an ISDN access, on a new circuit. `number` is national, or
  // international after "+", and complete. `optional` is whole parameters, as `hex` reads them.
  void dials(std::string_view number, std::string_view optional = "");
  // An IAM with these contents of the called number and of the fixed part.
  void seizes(std::string_view called, std::string_view optional = "",
              std::string_view fixed = "00 20 01 0a 00");
  // A message with only a fixed part and an optional part: sends(acm, "16 14", "29 01 01").
  void sends(isup::MessageType type, std::string_view fixed = "", std::string_view optional = "");
  // From the type on.
  void sends_raw(std::string_view octets);

  // Each takes the IAM first, if it still waits.
  void alerts(std::string_view optional = "");
  // ANM, or CON if it has sent no ACM.
  void answers(std::string_view optional = "");
  // REL with this cause, from the user. Takes the RLC.
  void releases(int cause = 16, std::string_view optional = "");
  // Takes the REL, answers it, and returns it.
  IsupReceived is_released();

  isup::Cic cic() const { return cic_; }
  IsupPeer& on(isup::Cic cic);
  FakeChannel& channel() { return span_.b_channel(cic_); }

 private:
  bool send(Octets unit) override;
  void on_transfer(Octets message) override;
  void on_pause() override {}
  void on_resume() override {}
  void on_status(mtp::PeerStatus /*status*/) override {}

  void transfer(const isup::Message& message);
  void take_iam();

  Environment environment_;
  FakeSpan& span_;
  mtp::LinkSet links_;
  isup::Cic cic_ = 0;
  isup::Cic last_dialled_ = 0;
  std::set<isup::Cic> address_complete_;
};

}  // namespace isdnx::test
