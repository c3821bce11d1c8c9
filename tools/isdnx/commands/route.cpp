#include <fmt/format.h>

#include <algorithm>

#include "services/call/tariff.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"
#include "services/rehearsal/words.hpp"
#include "services/settings/words.hpp"
#include "services/store/sqlite/schema.hpp"
#include "tools/control/client.hpp"
#include "tools/control/typed_number.hpp"
#include "tools/isdnx/commands/stored.hpp"
#include "tools/isdnx/commands/test_lines.hpp"

namespace isdnx::cli {
namespace {

constexpr settings::Word<NumberType> number_type_words[] = {
    {"unknown", NumberType::unknown},
    {"subscriber", NumberType::subscriber},
    {"national", NumberType::national},
    {"international", NumberType::international},
};

struct Origin {
  call::Party party;
  std::string line;
  std::optional<Number> number;
};

Number route_number(const std::string& typed) {
  const auto number = control::typed_number(typed);
  if (!number) {
    throw Failure{Status::usage, fmt::format("{} is not a telephone number of 1 to 20 digits",
                                             settings::in_quotes(typed))};
  }
  return *number;
}

Origin origin_named(const std::string& name, const call::Plan& plan) {
  const settings::Settings& file = plan.settings();
  const auto lists = [&name](const auto& owner) {
    return std::ranges::count(owner.spans, name) != 0;
  };
  for (const settings::Subscriber& one : file.subscribers) {
    if (one.name == name || lists(one)) {
      return {{.subscriber = &one}, lists(one) ? name : one.spans.front()};
    }
  }
  for (const settings::Trunk& one : file.trunks) {
    if (one.name == name || lists(one)) {
      return {{.trunk = &one}, one.name};
    }
  }
  std::vector<std::string_view> known = names(file.subscribers);
  std::ranges::copy(names(file.trunks), std::back_inserter(known));
  const auto typed = control::typed_number(name);
  for (const settings::Subscriber& one : file.subscribers) {
    for (const Digits& digits :
         {typed.value_or(Number{}).digits,
          call::written(plan.numbering().normalise(typed.value_or(Number{})))}) {
      if (one.owns(digits)) {
        return {{.subscriber = &one}, one.spans.front(), call::national(digits)};
      }
    }
    known.insert(known.end(), one.spans.begin(), one.spans.end());
  }
  throw Failure{Status::failed,
                fmt::format("no subscriber or trunk has the name, span or number {}; {}",
                            settings::in_quotes(name), settings::suggest(name, known))};
}

call::Setup setup_to_try(const Request& request, const Origin& origin, const call::Plan& plan) {
  call::Setup setup{.complete = true};
  if (request.has("number")) {
    setup.called = route_number(request.text("number"));
  }
  if (request.has("type")) {
    const auto type = meaning_of(number_type_words, request.text("type"));
    if (!type) {
      throw Failure{Status::usage, fmt::format("--type is one of {}",
                                               fmt::join(spellings(number_type_words), ", "))};
    }
    setup.called.type = *type;
  }
  setup.bearer = Bearer{chosen_bearer(request)};
  std::optional<Number>& calling = setup.calling.number;
  calling = request.has("calling") ? route_number(request.text("calling")) : origin.number;
  if (calling && (origin.party.trunk != nullptr ||
                  origin.party.subscriber->has(settings::Service::no_screening))) {
    calling = plan.numbering().normalise(*calling);
    calling->screening = Screening::network_provided;
  }
  if (request.has("withhold")) {
    calling = calling.value_or(Number{});
    calling->presentation = Presentation::restricted;
  }
  return setup;
}

std::string tariff_in_words(const settings::Tariff* tariff) {
  if (tariff == nullptr) {
    return "free";
  }
  const std::string first = fmt::format("{} at the answer", tariff->setup_units);
  return tariff->seconds_per_unit > Duration::zero()
             ? fmt::format("{}, and 1 more every {} s", first,
                           to_text(Cell{tariff->seconds_per_unit}))
             : first;
}

// What only the daemon knows: whether the lines can take a call now.
Cell lines_now(Invocation& invocation, const call::Party& party) {
  if (party.subscriber == nullptr && party.trunk == nullptr) {
    return {};
  }
  const auto& spans = party.subscriber != nullptr ? party.subscriber->spans : party.trunk->spans;
  Cell::List states;
  try {
    const Table table = invocation.ask({"show spans"}).tables.at(0);
    for (const control::Row& row : table.rows) {
      const auto text = [&](std::string_view column) { return to_text(table.at(row, column)); };
      if (std::ranges::count(spans, text("name")) != 0) {
        states.push_back(
            text("state") == "up"
                ? fmt::format("{} is up with {} of {} channels busy", text("name"), text("busy"),
                              text("channels"))
                : fmt::format("{} cannot take calls ({})", text("name"), text("reason")));
      }
    }
  } catch (const control::NotRunning&) {
    return "isdnxd is not running";
  }
  return states;
}

std::vector<control::Fact> arrival_facts(const rehearsal::Outcome& outcome,
                                         const call::Plan& plan) {
  using rehearsal::shown_in_words;
  const rehearsal::Stop last = outcome.answer ? outcome.stops.back() : rehearsal::Stop{};
  const rehearsal::Sent sent = sent_to(last, outcome.caller, plan);
  const auto if_any = [](const std::optional<Number>& number) {
    return number ? Cell{shown_in_words(number)} : Cell{};
  };
  auto connected = outcome.answer ? outcome.answer->connected.number : std::nullopt;
  if (last.party.subscriber == nullptr) {
    connected.reset();  // the far end's to say
  } else if (connected && outcome.caller.subscriber != nullptr) {
    connected = dss1::spelt_for(*outcome.caller.subscriber, plan.numbering(), *connected);
  }
  std::vector<control::Fact> facts{
      {"destination", rehearsal::name_of(last.party)},
      {"called_sent", shown_in_words(sent.called)},
      {"calling_sent", shown_in_words(sent.calling)},
      {"additional_calling_sent", if_any(sent.additional_calling)},
      {"redirecting_sent", if_any(sent.redirecting)},
      {"connected_returned", if_any(connected)},
      {"units", tariff_in_words(call::find_tariff(plan.settings(), outcome.dialled))},
  };
  for (control::Fact& fact : facts) {
    fact.cell = outcome.answer ? fact.cell : Cell{};
  }
  return facts;
}

Table service_table(const Request& request, const rehearsal::Outcome& outcome,
                    const call::Plan& plan) {
  Table table{{"service", "effect"}, {}, "services"};
  if (!request.has("number") && !outcome.dialled.digits.empty()) {
    table.rows.push_back({"hotline", "it supplies the number"});
  }
  for (const rehearsal::Effect& effect : effects_in(outcome, plan)) {
    table.rows.push_back({effect.service, effect.words});
  }
  return table;
}

Status explain_route(Invocation& invocation) {
  using rehearsal::Reaction;
  const Request& request = invocation.request;
  const settings::Settings& file = invocation.settings();
  const rehearsal::Rehearsal stage{
      file, store::Archive{store::database_path(file.exchange.state_dir)}.registrations()};
  const call::Plan& plan = stage.plan();
  const Origin origin = origin_named(request.text("from"), plan);
  const call::Setup setup = setup_to_try(request, origin, plan);
  const rehearsal::Outcome outcome =
      stage.place(origin.party, origin.line, setup, Reaction::answers);

  const call::Party reached = outcome.answer ? outcome.stops.back().party : call::Party{};
  const auto otherwise = [&](Reaction reaction) {
    return reached.subscriber == nullptr
               ? Cell{}
               : Cell{fate_of(stage.place(origin.party, origin.line, setup, reaction))};
  };
  const auto& calling = outcome.setup.calling.number;
  Reply reply{
      {{"from", rehearsal::name_of(origin.party)},
       {"calling", control::unless_empty(call::written(calling))},
       {"screening", calling ? Cell{name_of(calling->screening)} : Cell{}},
       {"called", control::unless_empty(call::written(outcome.dialled))},
       {"result", fate_of(outcome)},
       {"cause", outcome.release ? Cell{static_cast<int>(outcome.release->cause.value)} : Cell{}}},
      {service_table(request, outcome, plan)}};
  std::ranges::move(arrival_facts(outcome, plan), std::back_inserter(reply.facts));
  reply.facts.insert(reply.facts.end(), {{"if_busy", otherwise(Reaction::is_busy)},
                                         {"if_no_reply", otherwise(Reaction::does_not_answer)},
                                         {"lines_now", lines_now(invocation, reached)}});
  return invocation.print(reply);
}

}  // namespace

Command route_command() {
  return {
      "route",
      "Say what would become of a call, by the file and the stored forwardings",
      {{"FROM", "A subscriber, a trunk, a span, or a subscriber's number"},
       {"NUMBER", "As it is dialled; without it, the user only lifts the handset", Arity::optional},
       {"--type TYPE", "Its type of number: unknown, subscriber, national or international",
        Arity::one, spellings(number_type_words)},
       {"--calling NUMBER", "The calling number that the caller gives"},
       {"--withhold", "The caller restricts its number"},
       {"--bearer NAME",
        "speech (the default), audio or data",
        Arity::one,
        {"speech", "audio", "data"}}},
      {"route office 915550200", "route 915550123 +4930123456 --withhold",
       "route madrid 915550100 --calling 934440000"},
      explain_route};
}

}  // namespace isdnx::cli
