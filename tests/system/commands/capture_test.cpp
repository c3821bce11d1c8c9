#include <fmt/core.h>

#include <fstream>
#include <random>
#include <sstream>

#include "tests/system/commands/transcript.hpp"
#include "tools/trace/capture_reader.hpp"
#include "tools/trace/capture_writer.hpp"
#include "tools/trace/follower.hpp"

namespace isdnx::test {
namespace {

using CaptureFiles = Transcript;

// DATA from point 2 to point 1, with REL for CIC 33.
constexpr std::string_view m3ua_release =
    "01 00 01 01 00 00 00 20 02 10 00 18 00 00 00 02 00 00 00 01 05 02 00 01 21 00 0c 02 00 02 82 "
    "91";

std::string capture_of_each_protocol() {
  const auto frame = [](trace::Protocol protocol, std::string_view octets, const char* span,
                        const char* trunk) {
    return trace::Frame{protocol,
                        hex(octets),
                        trace::Direction::received,
                        WallTime{std::chrono::microseconds{1'740'839'400'123'456}},
                        span,
                        trunk,
                        7};
  };
  std::ostringstream file;
  trace::CaptureWriter writer{file};
  writer.write(
      frame(trace::Protocol::lapd, "00 01 00 00 08 02 00 01 45 08 02 80 90", "office", ""));
  writer.write(
      frame(trace::Protocol::mtp2, "83 84 09 85 01 80 00 10 01 00 10 00", "ss7", "madrid"));
  writer.write(frame(trace::Protocol::m3ua, m3ua_release, "192.0.2.1", "bilbao"));
  return file.str();
}

TEST_F(CaptureFiles, AreReadAlikeByTsharkAndDecode) {
  std::ofstream{exchange.folder() / "all.pcapng"} << capture_of_each_protocol();
  expect(R"(
$ tshark -r all.pcapng -T fields -E separator=, -e frame.time_epoch -e frame.interface_name -e frame.comment -e frame.protocols 2>/dev/null
1740839400.123456000,office,call 7,lapd:q931
1740839400.123456000,ss7,call 7,mtp2:mtp3:isup
1740839400.123456000,192.0.2.1,call 7,exported_pdu:m3ua:isup
$ isdnx decode all.pcapng
14:30:00.123  office -> exchange  call 7  DISCONNECT  cref 1  cause 16 normal call clearing
14:30:00.123  madrid -> exchange  call 7  RLC  CIC 1
14:30:00.123  bilbao -> exchange  call 7  REL  CIC 33, 17 user busy
)");
}

TEST_F(CaptureFiles, OfOtherToolsAreDecoded) {
  shell(fmt::format(
      R"(make() {{ echo "2025-03-01T14:30:00.25 0000 $1" | text2pcap -q -t ISO "${{@:3}}" - $2; }}
make '{0}' ethernet -S 2905,2905,3
make '{0}' ipv6 -S 4000,4001,3 -6 2001:db8::1,2001:db8::2 -F nsecpcap
make '83 84 09 85 01 80 00 10 01 00 10 00' link -l 140 -F pcap
make '85 01 80 00 10 01 00 10 00' network -l 141
make '02 01 7f dc e1' with-fcs -l 203 -F pcap
make '08 01 01 5a' own-type -l 147
make '01 02 03' udp -u 53,53)",
      m3ua_release));
  expect(R"(
$ for file in ethernet ipv6 link network; do isdnx decode $file; done
14:30:00.250  point 2 -> point 1  REL  CIC 33, 17 user busy
14:30:00.250  point 2 -> point 1  REL  CIC 33, 17 user busy
14:30:00.250  point 2 -> point 1  RLC  CIC 1
14:30:00.250  point 2 -> point 1  RLC  CIC 1
$ isdnx decode with-fcs --verbose
14:30:00.250  user <- network  SABME  TEI 0 P/F=1
    LAPD SABME
      SAPI:  0 call control
      TEI:   0
      C/R:   1 network command or user response
      P/F:   1
    Octets: 02 01 7f
$ isdnx decode q931 own-type
14:30:00.250  user -- network  RELEASE COMPLETE  cref 1
$ isdnx decode - < udp
No such frames.
isdnx: packets without LAPD, MTP or M3UA: 1
)");
}

TEST_F(CaptureFiles, ThatAreCutShortGiveWhatTheyHave) {
  const std::string whole = capture_of_each_protocol();
  std::ofstream{exchange.folder() / "cut"} << whole.substr(0, whole.size() - 10);
  expect(R"(
$ isdnx decode cut
14:30:00.123  office -> exchange  call 7  DISCONNECT  cref 1  cause 16 normal call clearing
14:30:00.123  madrid -> exchange  call 7  RLC  CIC 1
isdnx: the capture is cut short after 2 packets
[exit 1]
)");
}

TEST(DamagedCaptures, AreReadOrRefused) {
  std::mt19937 random{1};
  int refused = 0;
  int frames = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string damaged = capture_of_each_protocol();
    for (int change = 0; change < 3; ++change) {
      damaged[trace::magic_size + random() % (damaged.size() - trace::magic_size)] =
          static_cast<char>(random());
    }
    std::istringstream rest{damaged.substr(trace::magic_size)};
    trace::Follower follower{{}};
    try {
      trace::read_capture(damaged.substr(0, trace::magic_size), rest, std::nullopt,
                          [&follower](trace::Frame frame) { follower.add(std::move(frame)); });
    } catch (const std::runtime_error& error) {
      EXPECT_THAT(error.what(), testing::StartsWith("the capture is "));
      ++refused;
    }
    frames += static_cast<int>(follower.take().size());
  }
  EXPECT_GT(refused, 100);
  EXPECT_GT(frames, 2000);
}

}  // namespace
}  // namespace isdnx::test
