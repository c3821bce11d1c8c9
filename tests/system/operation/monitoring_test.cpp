#include <fmt/core.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <iterator>
#include <set>
#include <sstream>

#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::MatchesRegex;
using testing::StartsWith;

std::vector<std::string> lines_in(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream{text};
  for (std::string line; std::getline(stream, line);) {
    lines.push_back(line);
  }
  return lines;
}

class Monitoring : public SystemTest {
 protected:
  // Holds a port of the loopback until the daemon is to have it.
  Monitoring() {
    socklen_t size = sizeof address;
    EXPECT_EQ(bind(reserved.get(), as_socket_address(), size), 0);
    getsockname(reserved.get(), as_socket_address(), &size);
  }

  sockaddr* as_socket_address() { return reinterpret_cast<sockaddr*>(&address); }
  std::string with_metrics() const {
    return fmt::format("{}[metrics]\nport = {}\n", two_pbxs, ntohs(address.sin_port));
  }

  std::string get(const std::string& target) {
    const shim::Descriptor client{socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)};
    EXPECT_EQ(::connect(client.get(), as_socket_address(), sizeof address), 0);
    const std::string request = "GET " + target + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
    send(client.get(), request.data(), request.size(), MSG_NOSIGNAL);
    std::string response;
    std::array<char, 4096> block{};
    for (ssize_t size = 0; (size = read(client.get(), block.data(), block.size())) > 0;) {
      response.append(block.data(), size);
    }
    return response;
  }

  // The addresses of the daemon's TCP sockets, in the kernel's hexadecimal.
  std::vector<std::string> tcp_addresses() {
    const std::filesystem::path process = fmt::format("/proc/{}", exchange.daemon()->id());
    std::set<std::string> open_files;
    for (const auto& entry : std::filesystem::directory_iterator{process / "fd"}) {
      std::error_code closed;
      open_files.insert(read_symlink(entry.path(), closed));
    }
    std::vector<std::string> found;
    for (const std::string& line : lines_in(sandbox::read_file(process / "net/tcp") +
                                            sandbox::read_file(process / "net/tcp6"))) {
      std::istringstream stream{line};
      const std::vector<std::string> fields{std::istream_iterator<std::string>{stream}, {}};
      if (open_files.contains("socket:[" + fields.at(9) + "]")) {
        found.push_back(fields[1].substr(0, fields[1].find(':')));
      }
    }
    return found;
  }

  sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  shim::Descriptor reserved{socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)};
};

TEST_F(Monitoring, MetricsAreOffByDefault) {
  start(two_pbxs);
  EXPECT_THAT(tcp_addresses(), testing::IsEmpty());
}

TEST_F(Monitoring, MetricsAreServedOnTheLoopbackOnly) {
  reserved = {};
  start(with_metrics());
  EXPECT_THAT(tcp_addresses(),
              testing::ElementsAre(fmt::format("{:08X}", address.sin_addr.s_addr)));
  EXPECT_THAT(get("/"), StartsWith("HTTP/1.1 404"));
}

TEST_F(Monitoring, MetricsFollowTheCallsInPrometheusForm) {
  reserved = {};
  start(
      with_metrics() +
      "[span.ss7]\ntype = 'e1'\n[trunk.far]\nspans = 'ss7'\npoint_code = 1\npeer_point_code = 2\n");
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  clear(connect(office, "915550200", home));
  connect(office, "915550200", home);

  const std::string response = get("/metrics");
  EXPECT_THAT(response, StartsWith("HTTP/1.1 200 OK\r\n"));
  EXPECT_THAT(response, ContainsRegex("isdnx_isup_[a-z_]+_total\\{trunk=\"far\"\\} 0"));
  const std::vector<std::string> lines = lines_in(response.substr(response.find("\r\n\r\n") + 4));
  EXPECT_THAT(lines, testing::IsSupersetOf({"isdnx_calls 1", "isdnx_exchange_calls_total 1",
                                            "isdnx_span_up{span=\"office\"} 1",
                                            "isdnx_span_up{span=\"ss7\"} 0",
                                            "isdnx_span_busy_channels{span=\"home\"} 1"}));
  std::set<std::string> seen;
  for (const std::string& line : lines) {
    EXPECT_THAT(line, MatchesRegex("# HELP isdnx_[a-z0-9_]+ [^\\]+|"
                                   "# TYPE isdnx_[a-z0-9_]+ (gauge|counter)|"
                                   "isdnx_[a-z0-9_]+(\\{(span|trunk)=\"[a-z0-9]+\"\\})? [0-9]+"));
    EXPECT_TRUE(seen.insert(line.substr(0, line.rfind(' '))).second) << "twice: " << line;
  }
}

TEST_F(Monitoring, APortThatIsTakenIsNamed) {
  exchange.configure(with_metrics());
  const sandbox::Outcome outcome =
      exchange.run({exchange.daemon_program(), "-c", exchange.configuration()});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("cannot serve metrics on 127.0.0.1"));
}

TEST_F(Monitoring, EachLineAboutACallNamesSpanReferenceAndId) {
  start("[exchange]\nlog_level = \"debug\"\n" + two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  clear(connect(office, "915550200", attach("home", SpanType::bri)));
  exchange.stop();
  const std::string text = exchange.log();
  EXPECT_THAT(text, HasSubstr("office tei=0 cref=1 call=1: cause 16"));
  EXPECT_THAT(text, ContainsRegex("home tei=0 cref=[0-9]+ call=1: "));
  for (const std::string& line : lines_in(text)) {
    EXPECT_THAT(line, MatchesRegex("[0-9-]{10} [0-9:.]{12} (debug|info|warning) +[ -~]+"));
    if (line.find("call=") != std::string::npos) {
      EXPECT_THAT(line, ContainsRegex("(office|home) tei=0 cref=[0-9]+ call=1: "));
    }
  }
}

TEST_F(Monitoring, TheJournalGetsPrioritiesAndNoTime) {
  const std::string journal = exchange.folder() / "log";
  std::ofstream{journal}.flush();
  struct stat status {};
  ASSERT_EQ(stat(journal.c_str(), &status), 0);
  exchange.configure(two_pbxs + "[timers]\nT303 = 1\n");
  exchange.start({"env", fmt::format("JOURNAL_STREAM={}:{}", status.st_dev, status.st_ino)});
  exchange.stop();
  EXPECT_THAT(lines_in(exchange.log()),
              AllOf(Each(MatchesRegex("<[346]>[a-z].*")), Contains(StartsWith("<4>exchange: ")),
                    Contains(StartsWith("<6>exchange: isdnxd"))));
}

}  // namespace
}  // namespace isdnx::test
