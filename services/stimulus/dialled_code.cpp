// A code in place of a number, in SETUP or spread over INFORMATION messages. Its result is
// displayed in the message that clears the call.

#include "services/interworking/dss1/caller.hpp"
#include "services/stimulus/procedure.hpp"
#include "services/stimulus/steps.hpp"

namespace isdnx::stimulus {
namespace {

class DialledCode final : public call::Attachment, public Procedure {
 public:
  explicit DialledCode(dss1::Caller& leg) : Procedure{leg.call().switchboard()}, leg_{leg} {
    leg.call().become_service_request();
  }

  void add(std::string_view keys, bool complete) {
    keys_.append(keys);
    if (const auto code = parse_code(keys_, complete)) {
      leg_.proceed();
      carry_out(*code, leg_.party, leg_.call().basic_services());
    } else if (leg_.signalling().state() == q931::State::call_initiated) {
      leg_.signalling().setup_acknowledge();
    }
  }

  const DisplayText& result() const { return result_; }

 private:
  void report(const Result& result) override {
    result_ = result.text;
    leg_.call().release({{result.cause}});
  }

  dss1::Caller& leg_;
  Text<most_keys + Digits::capacity> keys_;  // room for the message that makes it too long
  DisplayText result_;
};

// Beside a called number, only a code of ours is more than an option that we do not have.
std::string_view keys_in(const dss1::Dialling& dialling) {
  if (dialling.called.empty()) {
    return dialling.keypad;
  }
  const auto code = parse_code(dialling.keypad, false);
  return code && code->action != Code::Action::unknown_service ? dialling.keypad : dialling.called;
}

bool has_dialled_nothing(dss1::Caller& leg) {
  return leg.signalling().state() == q931::State::call_initiated ||
         (leg.call().state() == call::State::dialling && leg.call().setup().called.digits.empty());
}

}  // namespace

call::Verdict read_dialled_code(dss1::Caller& leg, dss1::Dialling& dialling) {
  const std::string_view keys = keys_in(dialling);
  if (leg.attachments.find<DialledCode>() == nullptr &&
      !(starts_code(keys) && has_dialled_nothing(leg))) {
    return call::Verdict::go_on;
  }
  leg.attachments.get<DialledCode>(leg).add(keys, dialling.complete);
  return call::Verdict::handled;
}

call::Verdict write_code_result(dss1::AccessLeg& leg, const call::Release& /*release*/,
                                q931::ElementList& elements) {
  if (const auto* const code = leg.attachments.find<DialledCode>();
      code != nullptr && !code->result().empty()) {
    elements.add(q931::ie::display, code->result());
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::stimulus
