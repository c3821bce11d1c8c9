#include "tools/control/protocol.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "tools/control/typed_number.hpp"

namespace isdnx::control {
namespace {

using namespace std::chrono_literals;

auto FailsWith(Status status) {
  return testing::Throws<Failure>(testing::Field(&Failure::status, status));
}

TEST(ControlProtocol, ARequestIsOneLineAndComesBackTheSame) {
  const Request request{"forward set",
                        {{"number", {"91\n555"}}, {"csv", {}}, {"span", {"a", "b"}}}};
  const std::string line = encode(request);
  EXPECT_EQ(line.find('\n'), line.size() - 1);
  EXPECT_EQ(decode_request(line), request);
  EXPECT_EQ(decode_request(R"({"command": "show spans"})"), Request{"show spans"});
}

TEST(ControlProtocol, AReplyKeepsTheKindOfEveryCell) {
  const Reply reply{{{"up", true}, {"unknown", {}}},
                    {{{"count", "seconds", "name", "spans"},
                      {{-3, Duration{1500ms}, "a\"b", Cell::List{"x", "y"}},
                       {Cell{}, Duration{2s}, "", Cell::List{}}},
                      "rows"}},
                    "two\nlines",
                    Status::usage};
  EXPECT_EQ(decode_reply(encode(reply)), reply);
}

TEST(ControlProtocol, RubbishIsAFailureOfUsage) {
  for (const std::string& line : std::vector<std::string>{
           "", "show spans", "[]", "7", "{}", R"({"command": 1})", R"({"command": "a"} x)",
           R"({"command": "a", "arguments": []})", R"({"command": "a", "arguments": {"b": "c"}})",
           R"({"command": "a", "arguments": {"b": [1]}})", "{\"command\": \"\xFF\"}",
           std::string(longest_request, '[')}) {
    EXPECT_THAT([&] { decode_request(line); }, FailsWith(Status::usage)) << line;
  }
  EXPECT_THAT([] { decode_reply("{}"); }, FailsWith(Status::failed));
}

TEST(ControlProtocol, JsonIsAListForALoneTableAndOtherwiseAnObject) {
  EXPECT_EQ(to_json(Reply::of({{"a"}}, "None.")), "[]");
  EXPECT_EQ(to_json({"a", "b"}, {1, Cell{}}), R"({"a":1,"b":null})");
  EXPECT_EQ(to_json(Reply::saying("no", Status::failed)),
            "{\n  \"ok\": false,\n  \"error\": \"no\"\n}");
}

TEST(ControlProtocol, JsonIsPlainAsciiWhateverALineSent) {
  const std::string text = to_json({"text"}, {"\x1B[2J\xFF\xC2\x9B\x7F"});
  EXPECT_TRUE(std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; }))
      << text;
}

TEST(ControlArguments, NumbersAndRanges) {
  const Request request{"", {{"a", {"3,5", "7-9"}}, {"b", {"12"}}}};
  EXPECT_EQ(as_ranges(request.ranges("a", 1, 9)), "3, 5, 7-9");
  EXPECT_EQ(request.whole("b", 1, 12), 12U);
  EXPECT_EQ(request.whole("c", 1, 12, 4), 4U);
  EXPECT_THAT([&] { request.whole("b", 1, 11); }, FailsWith(Status::usage));
  EXPECT_THAT([&] { request.text("c"); }, FailsWith(Status::usage));
  for (const char* wrong :
       {"", "0", "10", "5-3", "1-", "-1", "1,,2", "2x", "99999999999999999999"}) {
    EXPECT_THAT([&] { parse_ranges(wrong, "channel", 1, 9); }, FailsWith(Status::usage)) << wrong;
  }
}

TEST(ControlArguments, TelephoneNumbersAsTyped) {
  EXPECT_EQ(typed_number("(91) 555-01.00"), Number{Digits{"915550100"}});
  EXPECT_EQ(typed_number("+49 30").value_or(Number{}).type, NumberType::international);
  EXPECT_TRUE(typed_number("9xx", "x"));
  for (const char* wrong : {"", "+", "9x", "9+1", "123456789012345678901"}) {
    EXPECT_FALSE(typed_number(wrong)) << wrong;
  }
}

}  // namespace
}  // namespace isdnx::control
