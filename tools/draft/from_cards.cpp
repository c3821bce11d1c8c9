#include "tools/draft/from_cards.hpp"

#include <fmt/format.h>

namespace isdnx::draft {
namespace {

void add_card(Draft& draft, const hal::CardSpan& card, hal::SpanType type) {
  const std::string name = draft.add_card_span(card.number, type);
  draft.remarks.emplace("span." + name, card.description);
  if (card.advice) {
    draft.notes.push_back({.is_error = false, .key = "span." + name, .text = *card.advice});
  }
  if (card.signalling == hal::Signalling::lapd || type != hal::SpanType::e1) {
    draft.add_subscriber(card.number, type);
    return;
  }
  settings::Trunk& trunk = draft.values.trunks.emplace_back();
  trunk.name = fmt::format("trunk{}", card.number);
  trunk.spans = {name};
  trunk.point_code = 1;
  trunk.peer_point_code = 1 + card.number;
  draft.remarks.emplace("trunk." + trunk.name,
                        "DAHDI has this span set up for SS7. The point codes are examples.");
}

void add_virtual_span(Draft& draft, const std::string& name, hal::SpanType type) {
  draft.values.spans.push_back({name, type});
  settings::Subscriber& subscriber = draft.add_subscriber(draft.values.spans.size(), type);
  subscriber.name = name;
  subscriber.spans = {name};
}

}  // namespace

Draft from_cards(const std::vector<hal::CardSpan>& cards) {
  Draft draft;
  draft.heading = "An isdnx exchange on this machine's cards. The numbers are examples.";
  draft.remarks.emplace("exchange", "The numbering plan is that of Madrid: put in your own.");
  for (const hal::CardSpan& card : cards) {
    if (card.type) {
      add_card(draft, card, *card.type);
    } else {
      draft.notes.push_back({.is_error = false,
                             .text = fmt::format("DAHDI span {} ({}) is not an E1, T1 or BRI",
                                                 card.number, card.description)});
    }
  }
  if (draft.values.spans.empty()) {
    draft.heading =
        "An isdnx exchange on virtual spans, which need no card. Once isdnxd runs, `isdnx call "
        "home --answer` and `isdnx call office 915550200` make a call.";
    add_virtual_span(draft, "office", hal::SpanType::e1);
    add_virtual_span(draft, "home", hal::SpanType::bri_ptmp);
  }
  return draft;
}

}  // namespace isdnx::draft
