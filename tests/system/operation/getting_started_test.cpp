#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;

class GettingStarted : public SystemTest {
 protected:
  std::string write(const std::string& name, const std::string& text) {
    std::ofstream{exchange.folder() / name} << text;
    return exchange.folder() / name;
  }

  // What bash offers for the last of `words`.
  std::string offers(const std::string& words) {
    return exchange
        .run({"bash", "-c",
              fmt::format(R"(cd "$0"; source ./script; COMP_WORDS=(isdnx {});
                             COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _isdnx; echo -n "${{COMPREPLY[*]}}")",
                          words),
              exchange.folder()})
        .output;
  }
};

TEST_F(GettingStarted, WhatInitWritesCarriesACall) {
  EXPECT_EQ(isdnx({"init", "--virtual", exchange.configuration()}).status, 0);
  EXPECT_EQ(isdnx({"init", "--virtual"}).output, sandbox::read_file(exchange.configuration()));
  EXPECT_EQ(isdnx({"check"}).errors, "");
  exchange.start();
  Pbx& home = attach("home", SpanType::bri_ptmp);
  clear(connect(attach("office", SpanType::e1), "915550200", home));
}

TEST_F(GettingStarted, InitOverwritesNothing) {
  const std::string file = write("mine.toml", "# mine");
  EXPECT_EQ(isdnx({"init", file}).status, 1);
  EXPECT_EQ(sandbox::read_file(file), "# mine");
}

TEST_F(GettingStarted, ImportPrintsTheFileAndListsTheRestApart) {
  const std::string system = write("system.conf", "span=1,0,0,esf,b8zs\nbchan=1-23\ndchan=24\n");
  const std::string asterisk =
      write("chan_dahdi.conf", "[channels]\nrxgain=2\nsignalling=pri_net\nchannel=>1-23\n");
  const sandbox::Outcome outcome = isdnx({"import", system, asterisk});
  EXPECT_THAT(outcome.errors, HasSubstr("chan_dahdi.conf:2: warning: rxgain: "));
  write("isdnx.toml", outcome.output);
  EXPECT_THAT(isdnx({"check"}).output, HasSubstr("is correct: 1 span, 1 subscriber"));
  EXPECT_EQ(json({"import", system, asterisk})["configuration"], outcome.output);
  EXPECT_EQ(isdnx({"import", exchange.configuration()}).status, 2);
}

TEST_F(GettingStarted, CheckFailsForErrorsAndNotForWarnings) {
  write("isdnx.toml", two_pbxs + "[timers]\nT303 = 1\n");
  EXPECT_THAT(isdnx({"check"}).errors, HasSubstr("isdnx.toml:13: warning: timers.T303"));
  EXPECT_EQ(json({"check"})["ok"], true);

  write("isdnx.toml", two_pbxs + "profile = \"etsy\"\n");
  const sandbox::Outcome outcome = isdnx({"check", "--json"});
  EXPECT_EQ(outcome.status, 2);
  const nlohmann::json problem = nlohmann::json::parse(outcome.output)["problems"].at(0);
  EXPECT_EQ(problem["line"], 12);
  EXPECT_EQ(problem["key"], "subscriber.garcia.profile");
}

TEST_F(GettingStarted, BothProgramsFindTheFileThroughTheEnvironment) {
  write("isdnx.toml", "[span.a]\n");
  const std::string variable = "ISDNX_CONFIG=" + exchange.configuration().string();
  EXPECT_THAT(exchange.run({"env", variable, exchange.tool({}).front(), "check"}).errors,
              HasSubstr("span.a.type"));
  EXPECT_THAT(exchange.run({"env", variable, exchange.daemon_program()}).errors,
              HasSubstr("span.a.type"));
}

TEST_F(GettingStarted, BashCompletesCommandsOptionsAndValues) {
  exchange.configure(two_pbxs);
  write("script", isdnx({"completion"}).output);
  EXPECT_EQ(offers("forw"), "forward");
  EXPECT_EQ(offers("-c x forward ''"), "set clear");
  EXPECT_EQ(offers("forward set 1 ''"), "cfu cfb cfnr");
  EXPECT_EQ(offers("forward set --subaddress 5 1 cfn"), "cfnr");
  EXPECT_EQ(offers("forward set --basic-service fax"), "fax-g3 fax-g4");
  EXPECT_EQ(offers("show records --csv --s"), "--since");
  EXPECT_EQ(offers("-c isdnx.toml show span ''"), "office home");
  EXPECT_EQ(offers("--config = isdnx.t"), "isdnx.toml");
  EXPECT_EQ(offers("import a scr"), "script");
}

TEST_F(GettingStarted, TheManualPagesAreCleanRoff) {
  for (const std::string program : {"isdnx", "isdnxd"}) {
    const std::string page = write("page", isdnx({"manual", program}).output);
    const sandbox::Outcome set = exchange.run({"groff", "-man", "-ww", "-Tascii", "-P-cbou", page});
    EXPECT_EQ(set.errors, "");
    EXPECT_THAT(set.output,
                HasSubstr(program == "isdnx" ? "forward clear NUMBER KIND [--basic-service NAME]"
                                             : "SIGHUP"));
  }
  EXPECT_EQ(isdnx({"manual", "bash"}).status, 2);
}

// The completion lists the commands.
TEST_F(GettingStarted, EveryCommandHasExamplesInItsHelp) {
  std::istringstream script{isdnx({"completion"}).output};
  int commands = 0;
  for (std::string line; std::getline(script, line);) {
    const std::size_t end = line.find(" -') ");
    if (end == std::string::npos) {
      continue;
    }
    const std::string name = line.substr(10, end - 10);
    std::vector<std::string> words;
    std::istringstream typed{name + " --help"};
    for (std::string word; typed >> word;) {
      words.push_back(word);
    }
    const std::string help = isdnx(words).output;
    if (help.find("Commands:") == std::string::npos) {
      ++commands;
      EXPECT_THAT(help.substr(std::min(help.find("Examples:\n"), help.size())), HasSubstr(name));
    }
  }
  EXPECT_GT(commands, 30);
}

}  // namespace
}  // namespace isdnx::test
