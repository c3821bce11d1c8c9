// A file gives the same settings however people save or type it.

#include <filesystem>
#include <random>

#include "tests/services/settings/files.hpp"
#include "tests/support/scratch_folder.hpp"

namespace isdnx::settings {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string clean = one_pbx + R"(services = ["clip", "aoc-d"]
routes = ["+33"]
overlap_receiving = true
[voicemail]
number = "069"
[timers]
T302 = 12
)";

std::string in_utf16(std::string_view latin1, bool little_endian) {
  std::string bytes;
  for (const char letter : latin1) {
    bytes += little_endian ? std::string{letter, '\0'} : std::string{'\0', letter};
  }
  return bytes;
}

void expect_as_clean(const std::string& text) {
  EXPECT_EQ(settings_in(text), settings_in(clean)) << text;
  EXPECT_THAT(problems_in(text), testing::IsEmpty());
}

TEST(AsSaved, WithAByteOrderMark) { expect_as_clean("\xEF\xBB\xBF" + clean); }

TEST(AsSaved, InUtf16WithOrWithoutAMark) {
  const std::string text = replaced("# Pe\xF1on\n" + clean, "\n", "\r\n");
  expect_as_clean("\xFF\xFE" + in_utf16(text, true));
  expect_as_clean("\xFE\xFF" + in_utf16(text, false));
  expect_as_clean(in_utf16(text, true));
  expect_as_clean(in_utf16(text, false));
}

TEST(AsSaved, WithLatin1InComments) {
  expect_as_clean("# Centralita n\xBA 1\n" + replaced(clean, "\"e1\"", "\"e1\" # l\xEDnea \"2"));
}

TEST(AsSaved, WithAnyLineEnd) {
  expect_as_clean(replaced(clean, "\n", "\r\n"));
  expect_as_clean(replaced(clean, "\n", "\r"));
  expect_as_clean(clean.substr(0, clean.size() - 1));
}

TEST(AsSaved, PastedFromAPage) {
  expect_as_clean("```toml\n" + clean + "```\n");
  expect_as_clean(replaced(clean, " = ", "\u00A0=\u00A0"));
  expect_as_clean(replaced(clean, "\"e1\"", "\u201Ce1\u201D"));
}

TEST(AsSaved, WithWordsInAnyCase) {
  expect_as_clean(replaced(clean, "\"e1\"", "\" E1\""));
  expect_as_clean(replaced(clean, "aoc-d", "AOC_D"));
  expect_as_clean(replaced(clean, "T302", "t302"));
  expect_as_clean(replaced(clean, "true", "\"Yes\""));
}

TEST(AsSaved, WithNumbersAsPeopleWriteThem) {
  for (const char* number : {"915550100", "\"91 555 01 00\"", "\"(91) 555-01-00\"",
                             "\"+34 915 550 100\"", "+34915550100", "\"91.555.01.00\"",
                             "91.555.01.00", "91-555-01-00", "\"91\u202F555\u201101\u00A000\""}) {
    expect_as_clean(replaced(clean, "\"915550100\"", number));
  }
  expect_as_clean(replaced(clean, "\"9155501xx\"", "9155501XX"));
  expect_as_clean(replaced(clean, "\"069\"", "069"));
  expect_as_clean(replaced(clean, "\"+33\"", "+33"));
}

TEST(AsSaved, WithQuotesOrBracketsThatMakeNoDifference) {
  expect_as_clean(replaced(clean, "12", "\"12\""));
  expect_as_clean(replaced(clean, "[\"office\"]", "\"office\""));
}

TEST(AsSaved, WhatIsAmbiguousIsNamed) {
  const auto problems = [](const char* number) {
    return problems_in(replaced(clean, "\"915550100\"", number));
  };
  EXPECT_THAT(problems("100 101"),
              ElementsAre(HasSubstr("a number with spaces in it needs quotes")));
  EXPECT_THAT(problems("915.550"), ElementsAre(HasSubstr("must be one number")));
  EXPECT_THAT(problems("\"915550200/1\""), ElementsAre(HasSubstr("must be one number")));
  EXPECT_THAT(problems("\"915550300-399\""), ElementsAre(HasSubstr("a range has x for any digit")));
  EXPECT_THAT(problems("\"+33123456\""), ElementsAre(HasSubstr("a number of this country (+34)")));
  EXPECT_THAT(problems_in(replaced(clean, "12", "12,5")),
              ElementsAre(HasSubstr("a fraction has a point")));
  EXPECT_THAT(problems_in(clean + "[exchange]\nstate_dir = \"pe\xF1on\""),
              ElementsAre(HasSubstr("exchange.state_dir: this line is not in UTF-8")));
}

TEST(AsSaved, AFileThatIsNoConfigurationIsNamed) {
  const test::ScratchFolder folder;
  const auto fault = [](const std::string& path) { return to_string(load_file(path).problems); };
  EXPECT_THAT(fault(folder.path("none")), HasSubstr("No such file"));
  EXPECT_THAT(fault(folder.path("")), HasSubstr("Is a directory"));
  EXPECT_THAT(fault(folder.write("blank", "\xEF\xBB\xBF \r\n")), HasSubstr("the file is empty"));
  EXPECT_THAT(fault(folder.write("zip", {"PK\3\4\0\0\0", 7})), HasSubstr("not a text file"));
  std::filesystem::resize_file(folder.write("huge", "#"), (64U << 20U) + 1);
  EXPECT_THAT(fault(folder.path("huge")), HasSubstr("larger than 64 MiB"));
}

TEST(AsSaved, NestingHasALimit) {
  std::string key;
  for (int level = 0; level < 200'000; ++level) {
    key += "a.";
  }
  EXPECT_THAT(problems_in("\n[" + key + "a]"),
              ElementsAre(HasSubstr("f:2: error: a key or value")));
  EXPECT_FALSE(load_text("a = " + std::string(200'000, '[')).settings);
}

TEST(AsSaved, DamageAnywhereGivesSettingsOrAnError) {
  constexpr std::string_view marks = "\"'[]{}=,.#\n \\x+0\xC2";
  std::mt19937 random{1};
  for (int round = 0; round < 400; ++round) {
    std::string text = clean;
    for (int fault = 0; fault < 3; ++fault) {
      const std::size_t at = random() % text.size();
      const std::size_t length = random() % 3;
      text.replace(at, length, 1, marks[random() % marks.size()]);
    }
    const Loaded loaded = load_text(text);
    EXPECT_TRUE(loaded.settings || loaded.problems.at(0).is_error) << text;
  }
}

}  // namespace
}  // namespace isdnx::settings
