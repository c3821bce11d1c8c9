// The targets that have no state.

#include "services/stimulus/keypad.hpp"
#include "stack/rose/component.hpp"
#include "stack/rose/describe.hpp"
#include "tests/fuzz/targets/script.hpp"
#include "tests/fuzz/targets/targets.hpp"
#include "tools/control/protocol.hpp"

namespace isdnx::fuzz {

void fuzz_ber(Octets input) {
  for (const std::string& line : rose::describe_facility(input)) {
    require_printable(line);
  }
  rose::ComponentReader reader{input};
  while (const auto component = reader.next()) {
    if (const auto* invoke = std::get_if<rose::Invoke>(&*component)) {
      const rose::Encoding again = rose::encode(*invoke);
      const auto reread = rose::ComponentReader{again}.next();
      require(again.empty() || (reread && std::holds_alternative<rose::Invoke>(*reread)),
              "an invoke that was read can be written");
    }
  }
}

void fuzz_keypad(Octets input) {
  const std::string_view keys = as_text(input);
  const auto code = stimulus::parse_code(keys, true);
  require(code.has_value(), "a complete code gets an answer");
  const std::string_view target = code->target;
  require(target.find_first_of("*#") == std::string_view::npos, "a mark ends a destination");
  require(stimulus::parse_code(keys, false).has_value() || keys.size() <= stimulus::most_keys,
          "an overlong code is refused, not waited for");
  stimulus::parse_call_code(keys, {});
}

void fuzz_control(Octets input) {
  const auto attempt = [](const auto& action) {
    try {
      action();
    } catch (const control::Failure& failure) {
      require(*failure.what() != '\0', "a refusal names its cause");
    }
  };
  attempt([&] {
    const control::Request request = control::decode_request(as_text(input));
    require(control::decode_request(encode(request)) == request, "a request survives the socket");
    for (const auto& argument : request.arguments) {
      attempt([&] { require(request.whole(argument.first, 1, 127) <= 127, "limits hold"); });
      attempt([&] { request.ranges(argument.first, 1, 31); });
      attempt([&] { request.text(argument.first); });
    }
  });
  attempt(
      [&] { require(!to_json(control::decode_reply(as_text(input))).empty(), "JSON is made"); });
}

}  // namespace isdnx::fuzz
