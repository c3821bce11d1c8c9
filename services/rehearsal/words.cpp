#include "services/rehearsal/words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "services/call/basic_services.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"
#include "services/interworking/isup/setup_mapping.hpp"
#include "services/settings/words.hpp"

namespace isdnx::rehearsal {
namespace {

using settings::Service;

bool has_digits(const std::optional<Number>& number) { return number && !number->digits.empty(); }

bool is_withheld(const std::optional<Number>& number) {
  return number && number->presentation == Presentation::restricted;
}

bool is_mailbox(const Stop& stop) {
  return stop.party.subscriber == nullptr && stop.party.trunk == nullptr;
}

// The service that brought a call to a stop after its first.
std::string_view diverted_by(const Stop& stop) {
  if (is_mailbox(stop)) {
    return "voicemail";
  }
  switch (stop.setup.redirection.value_or(call::Redirection{}).reason) {
    case DiversionReason::busy: return "cfb";
    case DiversionReason::no_reply: return "cfnr";
    default: return "cfu";
  }
}

std::string place_of(const Stop& stop) {
  return fmt::format("{} at {}", call::written(stop.setup.called).view(), name_of(stop.party));
}

class Effects {
 public:
  Effects(const Outcome& outcome, const call::Plan& plan) : outcome_{outcome}, plan_{plan} {}

  void add_callers() {
    const call::Identity& calling = outcome_.setup.calling;
    if (outcome_.caller.subscriber != nullptr && is_withheld(calling.number)) {
      add(Service::clir, "the calling number is restricted");
    }
    if (calling.additional) {
      add(Service::no_screening, "the number that the caller gives is carried as well");
    }
  }

  void add_way() {
    const std::vector<Stop>& stops = outcome_.stops;
    if (outcome_.release && outcome_.release->cug) {
      all.push_back({"cug", "a closed user group bars the call"});
    } else if (const auto group = stops.empty() ? std::nullopt : stops.front().setup.cug) {
      all.push_back(
          {"cug", fmt::format("a call of the group {:04}:{}{}", group->network, group->code,
                              group->outgoing_access ? ", with outgoing access" : "")});
    }
    for (std::size_t next = 1; next < stops.size(); ++next) {
      all.push_back({std::string{diverted_by(stops[next])},
                     fmt::format("{} is forwarded to {}", stops[next - 1].party.number.view(),
                                 call::written(stops[next].setup.called).view())});
    }
  }

  void add_callees(const Stop& stop, const call::Setup& offered) {
    if (stop.party.subscriber != nullptr && has_digits(offered.calling.number)) {
      const bool overrides = is_withheld(stop.setup.calling.number);
      add(overrides ? Service::clip_override : Service::clip,
          overrides ? "the calling number is shown although restricted"
                    : "the calling number is shown");
    }
    if (offered.may_wait && is_on_basic_access(*stop.party.subscriber)) {
      add(Service::cw, "with both channels busy, the call waits");
    }
    add_if_subscribed(stop.party, Service::mcid, "the called user can have the call recorded");
    add_if_subscribed(stop.party, Service::colr, "the connected number is restricted");
  }

  void add_answers(const call::Answer& answer) {
    if (outcome_.caller.subscriber != nullptr && has_digits(answer.connected.number)) {
      add(Service::colp, "the caller is shown who answers");
    }
    add_if_subscribed(outcome_.caller, Service::aoc_d, "the caller is told the charge as it grows");
    add_if_subscribed(outcome_.caller, Service::aoc_e, "the caller is told the charge at the end");
  }

  std::vector<Effect> all;

 private:
  void add(Service service, std::string words) {
    all.push_back({std::string{spelling_of(settings::service_words, service)}, std::move(words)});
  }

  void add_if_subscribed(const call::Party& party, Service service, std::string words) {
    if (party.subscriber != nullptr &&
        party.subscriber->has(service, party.number, call::basic_services_of(outcome_.setup))) {
      add(service, std::move(words));
    }
  }

  bool is_on_basic_access(const settings::Subscriber& subscriber) const {
    return std::ranges::any_of(subscriber.spans, [this](const std::string& span) {
      return hal::is_basic(find_named(plan_.settings().spans, span)->type);
    });
  }

  const Outcome& outcome_;
  const call::Plan& plan_;
};

Sent sent_on_trunk(const call::Setup& offered, const isup::Border& border) {
  const isup::ParameterList iam = write_iam(offered, border).value_or(isup::Message{}).parameters;
  return {isup::find_number<isup::CalledNumber>(iam).value_or(Number{}),
          isup::find_number<isup::CallingNumber>(iam),
          isup::find_generic_number(iam, isup::Qualifier::additional_calling),
          isup::find_number<isup::RedirectingNumber>(iam)};
}

}  // namespace

std::string name_of(const call::Party& party) {
  if (party.subscriber != nullptr) {
    return "subscriber " + party.subscriber->name;
  }
  return party.trunk != nullptr ? "trunk " + party.trunk->name : "voicemail";
}

std::string shown_in_words(const std::optional<Number>& number) {
  if (!number) {
    return "none";
  }
  if (number->digits.empty()) {
    return is_withheld(number) ? "withheld" : "not available";
  }
  return fmt::format("{} (type {}{})", number->digits.view(), isdnx::name_of(number->type),
                     is_withheld(number) ? ", restricted" : "");
}

std::string fate_of(const Outcome& outcome) {
  if (outcome.release) {
    const CauseValue cause = outcome.release->cause.value;
    return fmt::format("fails with cause {}, {}", static_cast<int>(cause), isdnx::name_of(cause));
  }
  if (!outcome.answer) {
    return "rings until the caller gives up, or T301 ends it";
  }
  const Stop& last = outcome.stops.back();
  const bool is_forwarded = outcome.stops.size() > 1 && !is_mailbox(last);
  return fmt::format("goes to {}{}", place_of(last),
                     is_forwarded ? fmt::format(", by {}", diverted_by(last)) : "");
}

Sent sent_to(const Stop& stop, const call::Party& caller, const call::Plan& plan) {
  const call::Setup& offered = stop.offered ? *stop.offered : stop.setup;
  if (const settings::Trunk* const trunk = stop.party.trunk) {
    return sent_on_trunk(offered, {*trunk, plan, isup::node_between(*trunk, caller.trunk)});
  }
  Sent sent{offered.called, offered.calling.number, offered.calling.additional,
            offered.redirection.value_or(call::Redirection{}).redirecting};
  if (const settings::Subscriber* const subscriber = stop.party.subscriber) {
    sent.called = dss1::called_number_for(*subscriber, sent.called);
    for (auto* number : {&sent.calling, &sent.additional_calling, &sent.redirecting}) {
      if (*number) {
        *number = dss1::spelt_for(*subscriber, plan.numbering(), **number);
      }
    }
  }
  return sent;
}

std::vector<Effect> effects_in(const Outcome& outcome, const call::Plan& plan) {
  Effects effects{outcome, plan};
  effects.add_callers();
  effects.add_way();
  if (outcome.answer) {
    const Stop& last = outcome.stops.back();
    effects.add_callees(last, last.offered ? *last.offered : last.setup);
    effects.add_answers(*outcome.answer);
  }
  return effects.all;
}

}  // namespace isdnx::rehearsal
