#include "tests/interop/ss7/support/libss7_test.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace isdnx::test {
namespace {

int cic_at(int index) { return index + (index < 15 ? 1 : 2); }

}  // namespace

std::string Libss7Test::configuration(std::string_view office, std::string_view ss7) {
  return fmt::format(R"(
[span.office]
type = "e1"
{}
[span.ss7]
type = "e1"
{}

[subscriber.acme]
spans = ["office"]
numbers = ["915550100", "9155501xx", "915550250"]
services = ["clip", "colp", "cfu"]

[subscriber.acme.cug]
groups = [{{ index = 5, interlock = "0214:1001", numbers = ["915550250"] }}]
preferential = 5

[trunk.madrid]
spans = ["ss7"]
point_code = 1
peer_point_code = 2
routes = ["93"]
)",
                     office, ss7);
}

void Libss7Test::TearDown() {
  EXPECT_THAT(std::exchange(Libss7Exchange::errors(), {}), testing::IsEmpty());
  SystemTest::TearDown();
}

void Libss7Test::plug_in_far_exchange(shim::Descriptor link, int transport) {
  Libss7Exchange& plugged =
      far.emplace(loop, std::move(link), Libss7Exchange::Link{.transport = transport});
  wait_until([&] { return plugged.group_reset().size() == circuits; }, "the group reset");
  wait_for_circuits("idle", circuits);
}

void Libss7Test::wait_for_circuits(std::string_view state, int count) {
  const auto is_in_state = [&](const nlohmann::json& row) {
    return row.at("state").get<std::string>() == state;
  };
  wait_until(
      [&] {
        const nlohmann::json rows = json({"show", "circuits"});
        return std::count_if(rows.begin(), rows.end(), is_in_state) == count;
      },
      fmt::format("{} circuits to be {}", count, state));
}

const ss7_event& Libss7Test::wait_for_event(int kind, int count) {
  wait_until([&] { return far->count(kind) >= count; }, ss7_event2str(kind));
  return far->last(kind);
}

void Libss7Test::clear_all(const std::vector<CallPtr>& calls, bool from_pbx) {
  for (const CallPtr& call : calls) {
    wait_for(call, CallState::active);
  }
  wait_until([&] { return far->answered_count() == circuits; }, "libss7's calls to be answered");
  for (int index = 0; index < circuits; ++index) {
    from_pbx ? calls[index]->hang_up() : far->release(cic_at(index));
  }
  wait_until([&] { return far->answered_count() == 0; }, "libss7's calls to end");
  wait_until_idle();
}

void Libss7Test::complete_300_calls_each_way() {
  constexpr int rounds = 10;
  pbx->response = Response::answer;
  std::vector<CallPtr> calls(circuits);
  for (int round = 0; round < rounds; ++round) {
    std::generate(calls.begin(), calls.end(), [&] { return pbx->dial("935550700"); });
    clear_all(calls, round % 2 == 0);

    for (int index = 0; index < circuits; ++index) {
      far->dial(cic_at(index), "915550142", "935550700");
    }
    std::generate(calls.begin(), calls.end(), [&] { return offered_at(*pbx); });
    clear_all(calls, round % 2 == 0);
  }

  EXPECT_EQ(far->count(ISUP_EVENT_IAM), 300);
  EXPECT_EQ(far->count(ISUP_EVENT_ANM) + far->count(ISUP_EVENT_CON), 300);
  const nlohmann::json records = json({"show", "records", "--limit", "0"});
  const auto is_completed = [](const nlohmann::json& record) {
    return record.at("answered") == true && record.at("cause") == 16;
  };
  EXPECT_EQ(std::count_if(records.begin(), records.end(), is_completed), 600);
  wait_for_circuits("idle", circuits);
  EXPECT_EQ(json({"show", "links"}).at(0).at("state"), "in service");
}

}  // namespace isdnx::test
