// Each cell of Q.955.1 tables 1-1 and 1-2, from the caller's SETUP to the called user's.

#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

// "5" is a call in that group, "5+" one with outgoing access, "-" an ordinary call, "e21" an
// error with cause 29, "c87" a cause alone, and "forbidden" settings that are refused.
using Outcome = std::string_view;

struct Cell {
  std::string name;
  std::string caller;  // the lines of each one's `cug` table
  std::string callee;
  std::string request;
  Outcome outcome;
  std::string_view bearer = speech_bearer;
  std::string network;
};

void PrintTo(const Cell& cell, std::ostream* out) { *out << cell.name; }

// In each, the index is the interlock code.
std::string group(int index, std::string_view more = "") {
  return fmt::format("{{ index = {0}, interlock = '0214:{0}' {1} }},", index, more);
}

std::string member(std::string_view groups, std::string_view options = "") {
  return fmt::format("cug.groups = [{}]\n{}\n", groups, options);
}

const std::string outgoing_barred = ", barred = 'outgoing'";
const std::string incoming_barred = ", barred = 'incoming'";
const std::string speech_only = ", basic_services = ['speech']";
const std::string per_call = "cug.outgoing_access = 'per-call'\n";
const std::string permanent = "cug.outgoing_access = 'permanent'\n";
const std::string prefers_7 = "cug.preferential = 7\n";
const std::string incoming_access = "cug.incoming_access = true\n";
// Takes every kind of call, and so shows which kind it is.
const std::string open_callee = member(group(5) + group(7), incoming_access);

std::vector<Cell> table_1_1() {
  struct Row {
    std::string name;
    std::string options;
    std::array<Outcome, 5> free;
    std::array<Outcome, 2> barred;
    std::array<Outcome, 2> other_service;  // notes 1 to 3
  };
  const std::array<std::pair<std::string, std::string>, 5> columns{{
      {"Index", cug_call(5)},
      {"IndexAndAccess", cug_call(5, true)},
      {"Empty", cug_call({})},
      {"Access", cug_call({}, true)},
      {"Implicit", ""},
  }};
  const std::array<Row, 6> rows{{
      {"Closed", "", {"5", "5", "e21", "e21", "c29"}, {"e18", "e18"}, {"e17", "e17"}},
      {"PerCall", per_call, {"5", "5+", "e21", "-", "c29"}, {"e18", "-"}, {"e17", "-"}},
      {"Permanent", permanent, {"5+", "5+", "-", "-", "-"}, {"-", "-"}, {"e17", "e17"}},
      {"Preferential", prefers_7, {"5", "5", "7", "e21", "7"}, {"e18", "e18"}, {"e17", "e17"}},
      {"PreferentialPerCall",
       prefers_7 + per_call,
       {"5", "5+", "7", "-", "7"},
       {"e18", "-"},
       {"e17", "e17"}},
      {"PreferentialPermanent",
       prefers_7 + permanent,
       {"5+", "5+", "7", "7+", "7"},
       {"-", "-"},
       {"e17", "e17"}},
  }};
  std::vector<Cell> cells;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const std::string& heading = columns.at(column).first;
    const std::string& request = columns.at(column).second;
    for (const Row& row : rows) {
      const auto add = [&](std::string_view note, const std::string& groups,
                           Outcome outcome) -> Cell& {
        return cells.emplace_back(Cell{fmt::format("{}_{}{}", row.name, heading, note),
                                       member(groups + group(7), row.options), open_callee, request,
                                       outcome});
      };
      const bool prefers = row.options.starts_with(prefers_7);
      add("", group(5), row.free.at(column));
      if (prefers) {  // notes 4 and 6
        add("_PreferentialBarred", "", "forbidden").caller =
            member(group(7, outgoing_barred), row.options);
      }
      if (column < 2) {
        add("_Barred", group(5, outgoing_barred), row.barred.at(column));
        add("_OtherService", group(5, speech_only), row.other_service.at(column)).bearer =
            data_bearer;
        add("_NoSuchIndex", "", "e16");
      } else if (!prefers) {
        add("_Barred", group(5, outgoing_barred), row.free.at(column));
        Cell& note5 = add("_ServiceInNoGroup", "", row.free.at(column));
        note5.caller = member(group(5, speech_only), row.options);
        note5.bearer = data_bearer;
      } else if (row.options == prefers_7 + permanent) {
        const std::string option = "[cug]\npreferential_with_outgoing_access = ";
        add("_Note8Option2", group(5), "forbidden").network = option + "'forbidden'";
        add("_Note8Option3", group(5), "7+").network = option + "'both'";
      }
    }
    cells.push_back(
        {"NoMember_" + heading, "", open_callee, request, request.empty() ? "-" : "e0"});
  }
  return cells;
}

std::vector<Cell> table_1_2() {
  struct Column {
    std::string name;
    std::string callee;
    std::array<Outcome, 3> outcomes;  // of a call without and with outgoing access, and of no group
  };
  const std::string data_only = ", basic_services = ['data']";
  const std::array<Column, 9> columns{{
      {"Match", member(group(5)), {"5", "5+", "e20"}},
      {"MatchBarred", member(group(5, incoming_barred)), {"e19", "e19", "e20"}},
      {"NoMatch", member(group(7)), {"e20", "e20", "e20"}},
      {"OtherService", member(group(5, data_only)), {"e17", "e17", "e20"}},
      {"OpenMatch", member(group(5), incoming_access), {"5", "5+", "-"}},
      {"OpenMatchBarred", member(group(5, incoming_barred), incoming_access), {"e19", "-", "-"}},
      {"OpenNoMatch", member(group(7), incoming_access), {"e20", "-", "-"}},
      {"OpenOtherService", member(group(5, data_only), incoming_access), {"e17", "-", "-"}},
      {"NoMember", "", {"e20", "-", "-"}},
  }};
  // 1.5.2.2.1.1.2 and 1.5.2.2.1.2.
  const auto implicitly = [](Outcome outcome) -> Outcome {
    if (outcome == "e20") {
      return "c87";
    }
    return outcome.starts_with('e') ? "c29" : outcome;
  };
  const std::string caller = member(group(5), per_call + "cug.preferential = 5");
  std::vector<Cell> cells;
  for (const auto& [name, callee, outcomes] : columns) {
    cells.push_back({name + "_Group", caller, callee, cug_call(5), outcomes[0]});
    cells.push_back({name + "_GroupAndAccess", caller, callee, cug_call(5, true), outcomes[1]});
    cells.push_back({name + "_Ordinary", caller, callee, cug_call({}, true), outcomes[2]});
    cells.push_back({name + "_ImplicitGroup", caller, callee, "", implicitly(outcomes[0])});
    cells.push_back({name + "_FromNoMember", "", callee, "", implicitly(outcomes[2])});
  }
  return cells;
}

class CugTable : public Town, public testing::WithParamInterface<Cell> {};

TEST_P(CugTable, DecidesTheCall) {
  const Cell& cell = GetParam();
  const Extras extras{.alice = cell.caller, .carol = cell.callee, .rest = cell.network};
  if (cell.outcome == "forbidden") {
    EXPECT_THAT([&] { with(extras); }, testing::ThrowsMessage<std::invalid_argument>(
                                           testing::HasSubstr("cug.preferential")));
    return;
  }
  with(extras);
  alice.opens(setup, std::string{cell.bearer} + " " + cell.request + called(carols));

  const Outcome outcome = cell.outcome;
  if (outcome == "-") {
    EXPECT_THAT(carol.receives(), Is(setup, Lacks(ie::facility)));
  } else if (outcome[0] != 'e' && outcome[0] != 'c') {
    const std::string access = outcome.ends_with('+') ? "81 01 ff " : "";
    EXPECT_THAT(carol.receives(),
                Is(setup, Invokes(2, ber(0x30, access + "82 01 0" + outcome[0]))));
  } else {
    const int value = std::stoi(std::string{outcome.substr(1)});
    EXPECT_THAT(alice.is_cleared(), outcome[0] == 'e'
                                        ? testing::AllOf(Because(29), Has(error(1, value)))
                                        : testing::AllOf(Because(value), Lacks(ie::facility)));
    EXPECT_THAT(carol.receives(), IsNothing());
  }
}

INSTANTIATE_TEST_SUITE_P(AtTheOrigin, CugTable, testing::ValuesIn(table_1_1()),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(AtTheDestination, CugTable, testing::ValuesIn(table_1_2()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace isdnx::test
