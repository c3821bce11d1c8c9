#include "services/stimulus/procedure.hpp"

#include "services/supplementary/management.hpp"

namespace isdnx::stimulus {

Procedure::Procedure(call::Switchboard& switchboard)
    : switchboard_{switchboard}, stored_{switchboard.environment().clock, [this](bool stored) {
                                           report(stored ? if_stored_ : if_refused_);
                                         }} {}

// ITE-CD-005 14.1. A keyed code stands for every basic service.
void Procedure::carry_out(const Code& code, const call::Party& user,
                          settings::BasicServices named) {
  if (code.kind == store::Kind::voicemail) {
    manage_voicemail(code.action, user, named);
    return;
  }
  using settings::DisplayTexts;
  using supplementary::management::Refusal;
  const settings::Settings& settings = switchboard_.plan()->settings();
  const auto text = [&](Wording wording) {
    return text_for(settings, user.subscriber->profile, wording);
  };
  supplementary::management::Account account{switchboard_, *user.subscriber};
  const store::RegistrationKey key{user.number, code.kind};
  if_refused_ = {text(&DisplayTexts::refused), CauseValue::facility_rejected};

  std::optional<Refusal> refusal;
  switch (code.action) {
    case Code::Action::unknown_service:
    case Code::Action::malformed:
      report({if_refused_.text, CauseValue::invalid_number_format});
      break;
    case Code::Action::put:
      if_stored_ = {text(&DisplayTexts::registered)};
      refusal =
          account.put({.key = key, .target = code.target, .subaddress = code.subaddress}, stored_);
      break;
    case Code::Action::erase:
      if_stored_ = {text(&DisplayTexts::erased)};
      refusal = account.erase(key, stored_);
      break;
    case Code::Action::verify:
      const auto verification = account.verify(key);
      refusal = verification.refusal;
      if (!refusal) {
        report({text_for_destination(settings, *verification.found.front())});
      }
      break;
  }
  if (refusal) {
    report(refusal == Refusal::not_registered ? Result{text(&DisplayTexts::not_registered)}
                                              : if_refused_);
  }
}

// ITE-CD-005 16.2 and 16.3. A request for the state that already holds is accepted.
void Procedure::manage_voicemail(Code::Action action, const call::Party& user,
                                 settings::BasicServices named) {
  using settings::DisplayTexts;
  const auto text = [&](Wording wording) {
    return text_for(switchboard_.plan()->settings(), user.subscriber->profile, wording);
  };
  if_stored_ = {text(&DisplayTexts::voicemail_accepted)};
  if_refused_ = {text(&DisplayTexts::voicemail_refused), CauseValue::facility_rejected};
  supplementary::management::Account account{switchboard_, *user.subscriber};
  const store::RegistrationKey key{user.number, store::Kind::voicemail};
  const bool is_provided = named.contains(settings::BasicService::telephony) &&
                           user.subscriber->has(settings::Service::voicemail, user.number, named) &&
                           !account.check(key);
  const bool active = !account.verify(key).refusal;

  if (action == Code::Action::malformed) {
    report({if_refused_.text, CauseValue::invalid_number_format});
  } else if (!is_provided) {
    report(if_refused_);
  } else if (action == Code::Action::verify) {
    report({text(active ? &DisplayTexts::voicemail_active : &DisplayTexts::voicemail_inactive)});
  } else if (active == (action == Code::Action::put)) {
    report(if_stored_);
  } else if (active) {
    account.erase(key, stored_);
  } else {
    account.put({key}, stored_);
  }
}

}  // namespace isdnx::stimulus
