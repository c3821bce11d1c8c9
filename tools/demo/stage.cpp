#include "tools/demo/stage.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace isdnx::demo {
namespace {

constexpr std::string_view example =
#include "example.inc"
    ;

shim::Descriptor line_of(sandbox::Sandbox& exchange, std::string_view span) {
  if (exchange.daemon() == nullptr) {
    exchange.configure(example);
    exchange.start();
  }
  return terminal::connect_d_channel(exchange.run_dir(), span);
}

}  // namespace

Stage::Stage(std::ostream& out, std::filesystem::path programs_folder)
    : programs{std::move(programs_folder)},
      exchange{loop, programs},
      office{loop, line_of(exchange, "office"), hal::SpanType::e1},
      kitchen{loop, line_of(exchange, "home"), hal::SpanType::bri_ptmp},
      study{loop, line_of(exchange, "home"), hal::SpanType::bri_ptmp},
      out_{out} {
  expect("the data links to come up",
         [&] { return office.is_up() && kitchen.is_up() && study.is_up(); });
}

void Stage::draw() {
  terminal::Chart& chart = draw({"office (E1)", "exchange", "home (BRI bus)"});
  chart.watch({&office}, 0, 1);
  chart.watch({&kitchen, &study}, 2, 1);
}

terminal::Chart& Stage::draw(std::vector<std::string> parties) {
  return chart_.emplace(out_, std::move(parties));
}

void Stage::stop_drawing() {
  office.on_frame = kitchen.on_frame = study.on_frame = nullptr;
  chart_.reset();
}

void Stage::note(std::string_view text) {
  if (chart_) {
    chart_->note(fmt::format("** {}", text));
  }
}

void Stage::show(const std::vector<std::string>& arguments) {
  const sandbox::Outcome outcome = exchange.run(exchange.tool(arguments));
  if (outcome.status != 0) {
    throw std::runtime_error{outcome.errors};
  }
  out_ << fmt::format("\n$ isdnx {}\n{}", fmt::join(arguments, " "), outcome.output);
}

void Stage::expect(std::string_view what, const std::function<bool()>& condition) {
  if (!loop.run_until(condition, std::chrono::seconds{30})) {
    throw std::runtime_error{fmt::format("waited in vain for {}", what)};
  }
}

void Stage::expect(const CallPtr& call, CallState state) {
  expect("the call to go on", [&] { return call->is(state); });
}

CallPtr Stage::offered_at(Terminal& terminal) {
  CallPtr call;
  expect("the call to be offered", [&] { return (call = terminal.take_offered()) != nullptr; });
  return call;
}

Stage::Connection Stage::connect(Terminal& from, const std::string& number, Terminal& to) {
  const CallPtr caller = from.dial(number);
  const CallPtr called = offered_at(to);
  expect(caller, CallState::alerting);
  called->answer();
  expect("the connection",
         [&] { return caller->is(CallState::active) && called->is(CallState::active); });
  return {caller, called};
}

void Stage::clear(const Connection& connection) {
  connection.caller->hang_up();
  expect(connection.caller, CallState::ended);
  expect(connection.called, CallState::ended);
}

void Stage::finish() {
  for (Terminal* each : {&office, &kitchen, &study}) {
    expect("every call to end", [&] { return each->call_count() == 0; });
  }
  for (Terminal* each : {&office, &kitchen, &study}) {
    each->response = terminal::Response::alert;
    while (each->take_offered()) {
    }
  }
  stop_drawing();
}

}  // namespace isdnx::demo
