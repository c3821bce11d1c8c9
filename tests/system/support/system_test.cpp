#include "tests/system/support/system_test.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <stdexcept>

namespace isdnx::test {
namespace {

void expect_no_sanitizer_report(const std::string& text) {
  EXPECT_THAT(text, testing::Not(testing::ContainsRegex("Sanitizer|runtime error:")));
}

}  // namespace

SystemTest::SystemTest() : exchange{exchanges_.emplace_back(loop, ISDNX_PROGRAMS)} {}

void SystemTest::TearDown() {
  for (sandbox::Sandbox& each : exchanges_) {
    if (each.daemon() != nullptr) {
      EXPECT_EQ(each.stop(), 0) << "the daemon's exit status";
    }
    expect_no_sanitizer_report(each.log());
  }
  if (!HasFailure()) {
    return;
  }
  for (const Pbx& pbx : pbxs_) {
    std::cout << pbx.history();
  }
  for (const sandbox::Sandbox& each : exchanges_) {
    constexpr std::size_t shown = 4000;
    const std::string log = each.log();
    std::cout << "--- the daemon's log\n" << log.substr(log.size() - std::min(log.size(), shown));
  }
}

void SystemTest::start(std::string_view configuration) {
  exchange.configure(configuration);
  exchange.start();
}

sandbox::Sandbox& SystemTest::start_another(std::string_view configuration) {
  sandbox::Sandbox& another = exchanges_.emplace_back(loop, ISDNX_PROGRAMS);
  another.configure(configuration);
  another.start();
  return another;
}

sandbox::Outcome SystemTest::isdnx(const std::vector<std::string>& arguments) {
  sandbox::Outcome outcome = exchange.run(exchange.tool(arguments));
  expect_no_sanitizer_report(outcome.errors);
  return outcome;
}

nlohmann::json SystemTest::json(std::vector<std::string> arguments, sandbox::Sandbox* at) {
  sandbox::Sandbox& target = at != nullptr ? *at : exchange;
  arguments.emplace_back("--json");
  const sandbox::Outcome outcome = target.run(target.tool(arguments));
  if (outcome.status != 0) {
    throw std::runtime_error{fmt::format("isdnx {} ended with status {}: {}",
                                         fmt::join(arguments, " "), outcome.status,
                                         outcome.errors)};
  }
  return nlohmann::json::parse(outcome.output);
}

nlohmann::json SystemTest::span(std::string_view name) {
  for (const auto& row : json({"show", "spans"})) {
    if (row.at("name").get<std::string>() == name) {
      return row;
    }
  }
  throw std::runtime_error{fmt::format("no span {}", name)};
}

Pbx& SystemTest::attach(std::string_view span_name, SpanType type, sandbox::Sandbox* at) {
  const auto sockets = [folder = (at != nullptr ? *at : exchange).run_dir(),
                        name = std::string{span_name}](int timeslot) {
    return timeslot == 0 ? terminal::connect_d_channel(folder, name)
                         : terminal::connect_b_channel(folder, name, timeslot);
  };
  return attach_by(sockets, span_name, type);
}

Pbx& SystemTest::attach_by(const Pbx::Wiring& wiring, std::string_view span_name, SpanType type) {
  Pbx& pbx = pbxs_.emplace_back(loop, wiring, span_name, type);
  wait_until([&] { return pbx.is_up(); }, "the data link");
  return pbx;
}

ScriptedPbx& SystemTest::attach_scripted(std::string_view span_name) {
  ScriptedPbx& pbx =
      scripted_.emplace_back(loop, terminal::connect_d_channel(exchange.run_dir(), span_name));
  wait_until([&] { return pbx.is_up(); }, "the data link");
  return pbx;
}

terminal::BChannel& SystemTest::b_channel(const Pbx& pbx, int timeslot) {
  return b_channels_.emplace_back(loop, pbx.connect_b_channel(timeslot));
}

void SystemTest::wait_until(const std::function<bool()>& condition, std::string_view what) {
  const auto died = [&] {
    return std::ranges::any_of(exchanges_, [](sandbox::Sandbox& each) {
      return each.daemon() != nullptr && each.daemon()->status();
    });
  };
  bool met = false;
  loop.run_until(
      [&] {
        met = condition();
        return met || died();
      },
      patience);
  if (!met) {
    throw std::runtime_error{fmt::format("waited in vain for {}", what)};
  }
}

void SystemTest::wait_for(const CallPtr& call, CallState state) {
  wait_until([&] { return call->is(state) || call->is(CallState::ended); }, "a call's state");
  if (!call->is(state)) {
    throw std::runtime_error{
        fmt::format("the call ended: {}", call->cause ? name_of(*call->cause) : "no cause")};
  }
}

CallPtr SystemTest::offered_at(Pbx& pbx) {
  CallPtr call;
  wait_until([&] { return (call = pbx.take_offered()) != nullptr; }, "an offered call");
  return call;
}

SystemTest::Connection SystemTest::connect(Pbx& from, const Dial& request, Pbx& to) {
  Connection connection{from.dial(request), offered_at(to)};
  connection.called->answer();
  wait_for(connection.caller, CallState::active);
  wait_for(connection.called, CallState::active);
  return connection;
}

void SystemTest::clear(const Connection& connection) {
  connection.caller->hang_up();
  wait_for(connection.caller, CallState::ended);
  wait_for(connection.called, CallState::ended);
}

CauseValue SystemTest::cause_of(const CallPtr& call) {
  wait_for(call, CallState::ended);
  return call->cause.value_or(CauseValue{});
}

void SystemTest::wait_until_idle() {
  for (const Pbx& pbx : pbxs_) {
    wait_until([&] { return !pbx.is_plugged() || pbx.call_count() == 0; }, "a PBX's calls to end");
  }
  const auto is_busy = [](const nlohmann::json& row) { return row.at("busy") != 0; };
  for (sandbox::Sandbox& each : exchanges_) {
    wait_until([&] { return json({"show", "calls"}, &each).empty(); }, "the calls to end");
    wait_until(
        [&] {
          return std::ranges::none_of(json({"show", "spans"}, &each), is_busy);
        },
        "the channels to come back");
  }
}

}  // namespace isdnx::test
