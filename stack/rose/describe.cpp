#include "stack/rose/describe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "stack/rose/component.hpp"

namespace isdnx::rose {
namespace {

// X.690 8.19: seven bits an octet, with the first two arcs in one number.
std::string code_words(const Code& code) {
  if (code.global.empty()) {
    return std::to_string(code.local);
  }
  std::string arcs;
  std::uint64_t arc = 0;
  for (const Octet octet : code.global) {
    arc = arc << 7 | (octet & 0x7F);
    if ((octet & 0x80) == 0) {
      const std::uint64_t root = std::min<std::uint64_t>(arc / 40, 2);
      arcs += arcs.empty() ? fmt::format("{} {}", root, arc - root * 40) : fmt::format(" {}", arc);
      arc = 0;
    }
  }
  return "{" + arcs + "}";
}

template <class Values>
std::string operation_words(const Values& values) {
  return std::visit(
      []<class Value>(const Value& value) {
        if constexpr (std::is_empty_v<Value>) {
          return fmt::format(" {}", Value::name);
        } else {
          return fmt::format(" {}: {}", Value::name, words(value));
        }
      },
      values);
}

struct ComponentWords {
  std::string operator()(const Invoke& invoke) const {
    return fmt::format("invoke {}{}", invoke.id, operation_words(invoke.argument));
  }
  std::string operator()(const Result& result) const {
    return fmt::format("result {}{}", result.id,
                       result.value ? operation_words(*result.value) : "");
  }
  std::string operator()(const Error& error) const {
    const int value = static_cast<int>(error.value);
    return fmt::format("error {}: {}{}", error.id, name_of(error.value),
                       error.value == ErrorValue::global ? "" : fmt::format(" ({})", value));
  }
  std::string operator()(const Reject& reject) const {
    return fmt::format("reject{}: {}", id_words(reject), name_of(reject.problem));
  }
  std::string operator()(const Faulty& faulty) const {
    if (!faulty.answer) {
      return "unreadable reject";
    }
    return fmt::format(
        "component{}: {}{}", id_words(*faulty.answer), name_of(faulty.answer->problem),
        faulty.operation ? " (operation " + code_words(*faulty.operation) + ")" : "");
  }

  static std::string id_words(const Reject& reject) {
    return reject.id ? fmt::format(" {}", *reject.id) : "";
  }
};

}  // namespace

std::vector<std::string> describe_facility(Octets contents) {
  std::vector<std::string> lines;
  ComponentReader components{contents};
  while (const auto component = components.next()) {
    lines.push_back(std::visit(ComponentWords{}, *component));
  }
  if (lines.empty()) {
    lines.push_back(contents.empty() || is_remote_operations(contents)
                        ? "no component"
                        : "another protocol profile: " + to_hex(contents));
  }
  return lines;
}

}  // namespace isdnx::rose
