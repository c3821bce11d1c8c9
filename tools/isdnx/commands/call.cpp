#include <fmt/core.h>

#include <iostream>

#include "tools/isdnx/command.hpp"
#include "tools/isdnx/commands/test_lines.hpp"
#include "tools/terminal/test_call.hpp"

namespace isdnx::cli {
namespace {

// Without the spaces, dots and dashes that people write in numbers.
std::string dialled_keys(const Request& request, std::string_view name) {
  std::string keys = request.text(name, "");
  std::erase_if(keys, [](char key) { return key == ' ' || key == '.' || key == '-'; });
  const std::size_t first = keys.starts_with('+') ? 1 : 0;
  if (keys.find_first_not_of("0123456789*#", first) != std::string::npos ||
      keys.size() > Digits::capacity) {
    throw Failure{Status::usage, fmt::format("\"{}\" cannot be dialled: use up to {} of 0-9 * #",
                                             request.text(name), Digits::capacity)};
  }
  return keys;
}

terminal::Party dialled_party(const Request& request, std::string_view name) {
  const std::string keys = dialled_keys(request, name);
  return keys.starts_with('+') ? terminal::Party{keys.substr(1), NumberType::international}
                               : terminal::Party{keys};
}

std::string limited_text(const Request& request, std::string_view name, std::size_t most) {
  std::string text = request.text(name, "");
  if (text.size() > most) {
    throw Failure{Status::usage, fmt::format("--{} takes at most {} characters", name, most)};
  }
  return text;
}

terminal::TestCall plan_test_call(const Request& request) {
  const bool dials = request.has("number") || request.has("keypad");
  if (dials == request.has("answer")) {
    throw Failure{Status::usage, "give a NUMBER or --keypad to make a call, or else --answer"};
  }
  terminal::TestCall plan{.overlap = request.has("overlap"),
                          .keys = dialled_keys(request, "keys"),
                          .patience = seconds(request, "wait", 60)};
  if (dials || request.has("talk")) {
    plan.talk = seconds(request, "talk", 1);
  }
  if (dials) {
    terminal::Dial& dial = plan.dial.emplace();
    dial.called = dialled_party(request, "number");
    dial.called.subaddress = limited_text(request, "subaddress", 20);
    dial.calling = dialled_party(request, "from");
    dial.calling.presentation =
        request.has("withhold") ? Presentation::restricted : Presentation::allowed;
    dial.keypad = dialled_keys(request, "keypad");
    dial.complete = dial.keypad.empty();
    dial.user_information = limited_text(request, "user-user", 32);
    dial.capability = chosen_bearer(request);
  }
  return plan;
}

Reply test_call_reply(const terminal::Call& call, bool with_facts) {
  const CauseValue cause = call.cause.value_or(CauseValue::normal_unspecified);
  // A service code is never answered: the display is its result.
  const bool worked =
      call.was_connected || (!call.displays.empty() && cause == CauseValue::normal_clearing);
  Reply reply = Reply::saying(
      fmt::format("{}: cause {}, {}.",
                  call.was_connected ? "Answered, and cleared" : "Cleared without an answer",
                  static_cast<int>(cause), name_of(cause)),
      worked ? Status::done : Status::failed);
  if (with_facts) {
    Cell::List charges;
    for (const terminal::Charge& charge : call.charges) {
      charges.push_back(words(charge));
    }
    reply.facts = {{"called", control::unless_empty(call.called.number)},
                   {"remote", control::unless_empty(call.remote.number)},
                   {"answered", call.was_connected},
                   {"cause", static_cast<int>(cause)},
                   {"displays", call.displays},
                   {"user_information", call.user_information},
                   {"charges", charges}};
  }
  return reply;
}

Status run_test_call(Invocation& invocation) {
  const terminal::TestCall plan = plan_test_call(invocation.request);
  const settings::Span& span =
      virtual_access(invocation.settings(), invocation.request.text("span"));
  invocation.ask({"show spans"});  // says it best if no daemon runs

  terminal::Loop loop;
  terminal::Terminal phone{
      loop, terminal::connect_d_channel(invocation.exchange().run_dir, span.name), span.type};
  terminal::Chart chart{std::cout, {span.name, "exchange"}, invocation.request.has("verbose")};
  if (!invocation.json) {
    chart.watch({&phone}, 0, 1);
  }
  const terminal::CallPtr call =
      make_test_call(loop, phone, plan, invocation.json ? nullptr : &chart, is_interrupted);
  return invocation.print(call ? test_call_reply(*call, invocation.json)
                               : Reply::saying("No call came.", Status::failed));
}

}  // namespace

Command call_command() {
  return {"call",
          "Make or answer a test call, as a libpri terminal on a virtual span",
          {{"SPAN", "The virtual span to plug into"},
           {"NUMBER", "The number to dial", Arity::optional},
           {"--answer", "Wait for a call and answer it"},
           {"--keypad CODE", "Send a service code in the SETUP"},
           {"--keys CODE", "Key a code once the call is connected"},
           {"--from NUMBER", "The calling number to claim"},
           {"--withhold", "Restrict the calling number"},
           {"--subaddress TEXT", "The called subaddress"},
           {"--user-user TEXT", "User-to-user information for the SETUP"},
           {"--bearer NAME", "speech (the default), audio or data"},
           {"--overlap", "Dial digit by digit"},
           {"--talk SECONDS", "Hang up after so long; default 1, and with --answer never"},
           {"--wait SECONDS", "Give up waiting for an answer or a call; default 60"},
           {"--verbose", "Show every information element"}},
          {"call office 915550200", "call home --answer", "call home --keypad '*21*915550100#'"},
          run_test_call};
}

}  // namespace isdnx::cli
