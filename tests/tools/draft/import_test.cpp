#include "tools/draft/import.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <random>

#include "services/settings/words.hpp"
#include "stack/lapd/timers.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tools/control/reply.hpp"

namespace isdnx::draft {
namespace {

using settings::Service;
using settings::Subscription;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const std::string two_e1s = R"(span=1,0,0,ccs,hdb3,crc4
bchan=1-15,17-31
dchan=16
span=2,0,0,ccs,hdb3
bchan=32-46,48-62
dchan=47
)";

const std::string two_bris = R"(span=1,0,0,ccs,ami,nt,term
span=2,0,0,ccs,ami,nt,term
bchan=1,2,4,5
hardhdlc=3,6
)";

class Import : public testing::Test {
 protected:
  // Whatever is imported must pass the check. An empty text is no file.
  void run(const std::string& system, const std::string& asterisk) {
    std::vector<std::string> paths;
    if (!asterisk.empty()) {
      paths.push_back(folder.write("chan_dahdi.conf", asterisk));
    }
    if (!system.empty()) {
      paths.push_back(folder.write("system.conf", system));
    }
    run(paths);
  }
  void run(const std::vector<std::string>& paths) {
    const Draft made = import_files(paths);
    const settings::Loaded loaded = settings::load_text(to_toml(made));
    EXPECT_TRUE(loaded.settings) << settings::to_string(loaded.problems);
    result = loaded.settings.value_or(settings::Settings{});
    notes = settings::to_string(made.notes);
  }

  // "1:e1 2:bri"
  std::string spans() const {
    std::vector<std::string> each;
    each.reserve(result.spans.size());
    for (const settings::Span& span : result.spans) {
      each.push_back(fmt::format("{}:{}", span.dahdi.value_or(0),
                                 spelling_of(settings::span_type_words, span.type)));
    }
    return fmt::to_string(fmt::join(each, " "));
  }

  const test::ScratchFolder folder;
  settings::Settings result;
  std::string notes;
};

TEST_F(Import, TellsTheKindsOfSpanApart) {
  run(R"(span=1,1,0,esf,b8zs  # first
span = 2, 0, 0, CCS, HDB3, CRC4
span=3,0,0,ccs,ami
span=4,0,0,ccs,ami
span=5,0,0,cas,hdb3
dynamic=eth,eth0/02:00:00:00:00:01,24,0
bchan=1-23, 25 - 39,41-55,56-70,72-86,87,88,121-143
dchan=24,40,71,144
hardhdlc=89
cas=90-104,106-120:1101
)",
      "");
  EXPECT_EQ(spans(), "1:t1 2:e1 3:e1 4:bri-ptmp 6:t1");
  EXPECT_THAT(notes, HasSubstr("system.conf:5: warning: span: span 5 is left out"));
  EXPECT_THAT(notes, Not(HasSubstr("needs")));
}

TEST_F(Import, FindsASpanBehindAnalogueChannels) {
  run("fxoks=1,2\nspan=2,0,0,ccs,ami\nspan=3,0,0,ccs,ami\nbchan=5-6,8-9\nhardhdlc=7,10\n",
      "[channels]\nsignalling=fxo_ks\nchannel=>1-2\nsignalling=bri_net\nchannel=>5-6\n"
      "signalling=bri_net_ptmp\nchannel=>8-9\n");
  EXPECT_EQ(spans(), "2:bri 3:bri-ptmp");
  EXPECT_THAT(notes, HasSubstr("chan_dahdi.conf:3: warning: channel: channels 1-2 are left out"));
}

TEST_F(Import, NamesWhatASpanLacks) {
  run("span=1,0,0,ccs,hdb3\nbchan=1-10\nspan=2,0,0,ccs,hdb3\nspan=x\nnonsense\nbchan=9-3\n", "");
  EXPECT_EQ(spans(), "1:e1");
  EXPECT_THAT(notes, AllOf(HasSubstr("add dchan=16"), HasSubstr("has 10 B channels"),
                           HasSubstr("span 2 is left out"), HasSubstr("system.conf:4: "),
                           HasSubstr("system.conf:5: "), HasSubstr("system.conf:6: ")));
}

TEST_F(Import, AChannelInheritsOnlyWhatStandsAboveIt) {
  run(two_e1s, R"([channels]
signaling = pri_net
overlapdial = yes   ; for the first
aoc_enable = d
channel => 1-15,17-31
overlapdial = incoming
usecallerid = no
channel => 32-46,48-62
aoc_enable = e
)");
  ASSERT_EQ(result.subscribers.size(), 2U);
  EXPECT_TRUE(result.subscribers[0].overlap_receiving);
  EXPECT_FALSE(result.subscribers[1].overlap_receiving);
  EXPECT_THAT(result.subscribers[0].services,
              ElementsAre(Subscription{Service::clip}, Subscription{Service::aoc_d}));
  EXPECT_THAT(result.subscribers[1].services, ElementsAre(Subscription{Service::aoc_d}));
}

TEST_F(Import, SpansOfOneGroupFormAHuntGroup) {
  const std::string first = "[channels]\nsignalling=pri_net\ngroup=0,11\nchannel=>1-15,17-31\n";
  run(two_e1s, first + "channel=>32-46,48-62");
  EXPECT_THAT(result.subscribers.at(0).spans, ElementsAre("span1", "span2"));
  run(two_e1s, first + "group=0,12\nchannel=>32-46,48-62");
  EXPECT_EQ(result.subscribers.size(), 2U);
}

TEST_F(Import, SectionsTakeTemplatesAndDoNotAffectEachOther) {
  run(two_bris, R"([channels]
language=es
[nt](!)
signalling=bri_net_ptmp
dahdichan=1-2,4-5
[waiting](!)
max_call_waiting_calls=1
[first](nt,waiting)
dahdichan=1-2
signalling=bri_net
[second](NT)
dahdichan=4-5
[first](+)
language=en_GB
)");
  EXPECT_EQ(spans(), "1:bri 2:bri-ptmp");
  EXPECT_TRUE(result.subscribers.at(0).has(Service::cw));
  EXPECT_FALSE(result.subscribers.at(1).has(Service::cw));
  EXPECT_EQ(result.subscribers.at(0).language, settings::Language::en);
  EXPECT_EQ(result.subscribers.at(1).language, settings::Language::es);
}

TEST_F(Import, SkipsComments) {
  run(two_bris, R"([channels]
signalling=bri_net
;-------------------
channel => 1-2
;-- signalling=bri_net_ptmp
  ;-- nested --;
signalling=bri_net_ptmp
--; channel => 4-5
;signalling=bri_net_ptmp
# channel => 1-2
)");
  EXPECT_EQ(spans(), "1:bri 2:bri");
}

TEST_F(Import, FollowsIncludesInPlace) {
  folder.write("dahdi-channels.conf", "channel => 1-2\nsignalling=bri_net_ptmp\n");
  folder.write("more/a.conf", "#include chan_dahdi.conf\nchannel => 4-5\n");
  run(two_bris, R"([channels]
signalling=bri_net
#include /etc/asterisk/dahdi-channels.conf
#include "more/*.conf"
#tryinclude <optional.conf>
#include gone.conf
#exec make-channels
)");
  EXPECT_EQ(spans(), "1:bri 2:bri-ptmp");
  EXPECT_THAT(notes, AllOf(HasSubstr("it includes itself"), HasSubstr("\"gone.conf\" is not there"),
                           HasSubstr("no program is run"), Not(HasSubstr("optional.conf"))));

  run({folder.path("dahdi-channels.conf"), folder.path("system.conf"),
       folder.path("chan_dahdi.conf")});
  EXPECT_EQ(spans(), "1:bri 2:bri-ptmp");
}

TEST_F(Import, IncludesAndTemplatesCannotMultiplyWithoutEnd) {
  std::string templates = "[channels]\n#include 0.conf\n[t0](!)\ngroup=1\n";
  for (int level = 0; level < 18; ++level) {
    folder.write(fmt::format("{}.conf", level),
                 fmt::format("#tryinclude {0}.conf\n#tryinclude {0}.conf\n", level + 1));
    templates += fmt::format("[t{0}](!,t{1},t{1})\n", level + 1, level);
  }
  run(two_bris, templates);
  EXPECT_THAT(notes, AllOf(HasSubstr("more than 1000 files"), HasSubstr("more than 100000 lines")));
}

TEST_F(Import, CarriesNumberingNumbersAndTimers) {
  run(two_bris + "loadzone=us\ndefaultzone = DE\n", R"([channels]
internationalprefix = +
nationalprefix = +43
localprefix = +43316
pritimer => t200,1500
pritimer => t313,4000
signalling=bri_net_ptmp
callerid="Praxis \; Empfang" <0316 555 100>
msn=316555100, _3165552XX, _X.
channel => 1-2
channel => 4-5
)");
  EXPECT_EQ(result.exchange.tone_zone, "de");
  EXPECT_EQ(result.exchange.country_code, "43");
  EXPECT_EQ(result.exchange.area_code, "316");
  EXPECT_EQ(result.timers[lapd::t200], std::chrono::milliseconds{1500});
  EXPECT_THAT(result.subscribers.at(0).numbers, ElementsAre("316555100", "3165552xx"));
  EXPECT_THAT(notes, AllOf(HasSubstr("\"t313,4000\" sets no timer"),
                           HasSubstr("\"_x.\" is no number"), HasSubstr("a number has one owner"),
                           HasSubstr("subscriber.bus2: its numbers are examples")));
}

TEST_F(Import, ListsWhatItCannotCarry) {
  run(two_e1s + "echocanceller=mg2,1-15\ndefaultzone=xx\n", R"([trunkgroups]
trunkgroup => 1,16
[channels]
context=from-pstn
faxdetect=both
switchtype=qsig
signalling=pri_cpe
channel => 1-10
context=fax
channel => 11-15
)");
  for (const char* words :
       {":2: warning: trunkgroup: there is no NFAS", ":4: warning: context: the dialplan",
        ":5: warning: faxdetect: has no counterpart",
        ":6: warning: switchtype: isdnx does not speak",
        ":7: warning: signalling: Asterisk was the user side",
        ":10: warning: channel: a span has one", "cancels no echo", "is not a zone",
        "Asterisk did not use span 2"}) {
    EXPECT_THAT(notes, HasSubstr(words));
  }
}

TEST_F(Import, MakesATrunkOfALinkSet) {
  const std::string link_set = R"([channels]
signalling=ss7
linkset=1
cicbeginswith=33
channel=32-46
cicbeginswith=49
channel=48-62
cicbeginswith=65
channel=1-15,17-31
pointcode=7
adjpointcode=8
defaultdpc=9
networkindicator=international
sigchan=47
)";
  run(two_e1s, link_set);
  const settings::Trunk& trunk = result.trunks.at(0);
  EXPECT_THAT(trunk.spans, ElementsAre("span2", "span1"));
  EXPECT_EQ(trunk.first_cic, 33U);
  EXPECT_EQ(trunk.point_code, 7U);
  EXPECT_EQ(trunk.peer_point_code, 9U);
  EXPECT_EQ(trunk.adjacent_point_code, 8U);
  EXPECT_EQ(trunk.network, settings::Network::international);
  EXPECT_THAT(notes, AllOf(HasSubstr("channel 17 had CIC 80 and now has 81"),
                           HasSubstr("(channel 16) was no sigchan")));

  run(two_e1s, "ss7type=ansi\n" + link_set);
  EXPECT_THAT(result.trunks, testing::IsEmpty());
  EXPECT_THAT(notes, HasSubstr("no trunk is made"));
}

TEST_F(Import, GuessesTheSpansFromAsterisksFileAlone) {
  run("",
      "signalling=pri_net\nchannel=>1-23\nchannel=>25-39,41-55\nsignalling=bri_net\nchannel=>56-"
      "57");
  EXPECT_EQ(spans(), "1:t1 2:e1 3:bri");
  EXPECT_THAT(notes, HasSubstr("channels 25-55 are taken for DAHDI span 2"));
}

TEST_F(Import, ReadsFilesAsPeopleSaveThem) {
  std::string wide = "\xFF\xFE";
  for (const char letter :
       std::string{"[Channels]\r\n; a\xF1o\r\nSignalling = BRI_NET\r\nChannel => 4-5"}) {
    wide += {letter, '\0'};
  }
  run("\xEF\xBB\xBF# l\xEDnea\r\n" + two_bris, wide);
  EXPECT_EQ(spans(), "1:bri-ptmp 2:bri");
}

TEST_F(Import, RefusesFilesOfNoUseAndNamesEach) {
  const auto refused = [](const auto& words) {
    return testing::ThrowsMessage<control::Failure>(words);
  };
  EXPECT_THAT(
      [&] {
        run({folder.path("none"), folder.write("sip.conf", "[general]\nport=5060")});
      },
      refused(AllOf(HasSubstr("none: error: cannot read"), HasSubstr("sip.conf: error"))));
  EXPECT_THAT([&] { run("fxsks=1-4\n", ""); }, refused(HasSubstr("no ISDN or SS7 span")));
}

TEST_F(Import, DamagedFilesStillGiveAFileThatPassesTheCheck) {
  constexpr std::string_view marks = "\"\\[]()<>=,;#\n-+09\x1B";
  std::mt19937 random{1};
  for (int round = 0; round < 60; ++round) {
    std::string text =
        "[channels]\nnationalprefix=0\nlocalprefix=091\n[t](!)\ncallerid=\"A\" <915550200>\n"
        "signalling=bri_net\n[a](t)\npritimer=>t200,900\ndahdichan=1-2\n";
    for (int fault = 0; fault < 4; ++fault) {
      const std::size_t at = 11 + random() % (text.size() - 11);
      text[at] = marks[random() % marks.size()];
    }
    run(two_bris, text);
    EXPECT_EQ(result.spans.size(), 2U) << text;
  }
}

}  // namespace
}  // namespace isdnx::draft
