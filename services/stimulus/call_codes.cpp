// Codes that are keyed during a call, and answered with INFORMATION.

#include "services/interworking/dss1/access_leg.hpp"
#include "services/stimulus/display.hpp"
#include "services/stimulus/keypad.hpp"
#include "services/stimulus/steps.hpp"
#include "services/supplementary/mcid.hpp"

namespace isdnx::stimulus {
namespace {

using settings::DisplayTexts;

q931::ElementList displaying(const dss1::AccessLeg& leg, Wording wording) {
  return q931::ElementList{}.add(q931::ie::display,
                                 text_for(leg.call().plan().settings(), leg.profile(), wording));
}

// A terminal may send each key in a message of its own.
class CallKeys : public call::Attachment {
 public:
  CallCode add(std::string_view keys, const settings::Telefonica& codes) {
    CallCode code = begun_.append(keys) ? parse_call_code(begun_, codes) : CallCode::none;
    if (code == CallCode::none) {
      begun_ = Text<most_keys>{keys};
      code = parse_call_code(keys, codes);
    }
    if (code != CallCode::incomplete) {
      begun_.clear();
    }
    return code;
  }

 private:
  Text<most_keys> begun_;
};

// ITE-CD-005 15.1.2.
class McidKey : public call::Attachment {
 public:
  explicit McidKey(dss1::AccessLeg& leg)
      : leg_{leg}, stored_{leg.call().environment().clock, [this](bool stored) {
                             invoked_ = stored;  // the user may try again if the disk failed
                             reply(stored);
                           }} {}

  void press() {
    using supplementary::mcid::Refusal;
    if (invoked_) {
      return;
    }
    const auto refusal = supplementary::mcid::invoke(leg_.call(), leg_, stored_);
    invoked_ = !refusal || refusal == Refusal::not_subscribed;
    if (refusal == Refusal::not_subscribed) {
      reply(false);
    }
  }

 private:
  void reply(bool recorded) {
    if (leg_.is_gone()) {
      return;
    }
    auto elements =
        displaying(leg_, recorded ? &DisplayTexts::mcid_recorded : &DisplayTexts::mcid_refused);
    if (!leg_.access().layer3().access().bus) {
      elements.add(q931::ie::keypad, recorded ? mcid_accepted_code : mcid_refused_code);
    }
    leg_.signalling().information(elements);
  }

  dss1::AccessLeg& leg_;
  bool invoked_ = false;
  store::Completion stored_;
};

void reply_to_hold(dss1::AccessLeg& leg, std::optional<CauseValue> refusal, Wording done) {
  leg.signalling().information(displaying(leg, refusal ? &DisplayTexts::hold_refused : done));
}

}  // namespace

call::Verdict read_call_code(dss1::AccessLeg& leg, q931::Tei /*tei*/,
                             const q931::Message& message) {
  if (message.type() != q931::MessageType::information || !leg.call().is_call() ||
      leg.signalling().state() == q931::State::overlap_sending) {
    return call::Verdict::go_on;
  }
  const Digits called = message.get(q931::ie::called_number).value_or(Number{}).digits;
  const std::string_view keys = message.get(q931::ie::keypad).value_or(called);
  if (keys.empty()) {
    return call::Verdict::go_on;
  }
  switch (leg.attachments.get<CallKeys>().add(keys, leg.call().plan().settings().telefonica)) {
    case CallCode::hold: reply_to_hold(leg, leg.hold(), &DisplayTexts::held); break;
    case CallCode::retrieve: reply_to_hold(leg, leg.retrieve(), &DisplayTexts::retrieved); break;
    case CallCode::mcid: leg.attachments.get<McidKey>(leg).press(); break;
    case CallCode::none:
    case CallCode::incomplete: break;
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::stimulus
