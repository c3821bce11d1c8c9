#include "tests/services/support/received.hpp"

#include <fmt/core.h>

namespace isdnx::test {
namespace {

class MessageMatcher : public testing::MatcherInterface<const Received&> {
 public:
  using Test = std::function<bool(const q931::Message&)>;

  MessageMatcher(std::string description, Test test)
      : description_{std::move(description)}, test_{std::move(test)} {}

  bool MatchAndExplain(const Received& received,
                       testing::MatchResultListener* /*listener*/) const override {
    const auto message = received.message();
    return message && test_(*message);
  }
  void DescribeTo(std::ostream* out) const override { *out << description_; }

 private:
  std::string description_;
  Test test_;
};

ReceivedMatcher matching(std::string description, MessageMatcher::Test test) {
  return testing::MakeMatcher(new MessageMatcher{std::move(description), std::move(test)});
}

}  // namespace

void PrintTo(const Received& received, std::ostream* out) {
  const auto message = received.message();
  *out << (message ? name_of(message->type()) : "nothing") << ' ' << to_hex(received.octets);
}

ReceivedMatcher IsNothing() { return testing::Field(&Received::octets, testing::IsEmpty()); }

ReceivedMatcher Has(std::string_view octets) {
  return matching(
      "has " + to_hex(hex(octets)), [wanted = hex(octets)](const q931::Message& message) {
        return as_text(message.octets()).find(as_text(wanted)) != std::string_view::npos;
      });
}

ReceivedMatcher Lacks(q931::ElementId element) {
  return matching(fmt::format("lacks element {:02x}", element.code),
                  [=](const q931::Message& message) { return !message.has(element); });
}

ReceivedMatcher Because(int cause) {
  return matching(fmt::format("has cause {}", cause), [=](const q931::Message& message) {
    const auto found = message.get(q931::ie::cause);
    return found && static_cast<int>(found->value) == cause;
  });
}

ReceivedMatcher Displays(std::string_view text) {
  return matching(fmt::format("displays {}", text),
                  [wanted = std::string{text}](const q931::Message& message) {
                    return message.get(q931::ie::display) == wanted;
                  });
}

ReceivedMatcher Is(q931::MessageType type, const std::vector<ReceivedMatcher>& contents) {
  std::vector all{matching(fmt::format("is {}", name_of(type)),
                           [=](const q931::Message& message) { return message.type() == type; })};
  all.insert(all.end(), contents.begin(), contents.end());
  return testing::AllOfArray(all);
}

}  // namespace isdnx::test
