#include "tests/support/tshark.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <mutex>
#include <sstream>

namespace isdnx::test {
namespace {

constexpr std::array dissector_names{"lapd", "q931", "mtp2", "mtp3", "m3ua", "isup"};

void write_capture(const std::filesystem::path& path, const std::vector<Bytes>& frames) {
  constexpr std::uint32_t user_link_type = 147;
  std::ofstream file{path, std::ios::binary};
  const auto put = [&](std::initializer_list<std::uint32_t> words) {
    file.write(reinterpret_cast<const char*>(words.begin()), 4 * std::ssize(words));
  };
  put({0xA1B2C3D4, 0x00040002, 0, 0, 0xFFFF, user_link_type});
  for (const Bytes& frame : frames) {
    const auto size = static_cast<std::uint32_t>(frame.size());
    put({0, 0, size, size});
    file << as_text(frame);
  }
}

std::vector<std::string> run_tshark(Protocol protocol, const std::vector<Bytes>& frames,
                                    const std::string& arguments) {
  const auto path = std::filesystem::temp_directory_path() / fmt::format("isdnx-{}.pcap", getpid());
  write_capture(path, frames);
  const std::string command = fmt::format(
      R"sh(tshark -n -r '{}' -o 'uat:user_dlts:"User 0 (DLT=147)","{}","0","","0",""' )sh"
      "-o 'q932.facility_encoding:Dissect facility as ETSI' -T fields {} 2>/dev/null",
      path.string(), dissector_names.at(static_cast<std::size_t>(protocol)), arguments);

  std::stringstream output;
  FILE* pipe = popen(command.c_str(), "r");
  for (int character = std::fgetc(pipe); character != EOF; character = std::fgetc(pipe)) {
    output.put(static_cast<char>(character));
  }
  EXPECT_EQ(pclose(pipe), 0) << command;
  std::filesystem::remove(path);

  std::vector<std::string> lines;
  for (std::string line; std::getline(output, line);) {
    lines.push_back(line);
  }
  return lines;
}

class Witness : public testing::Environment {
 public:
  void keep(Protocol protocol, Octets frame) {
    const auto* test = testing::UnitTest::GetInstance()->current_test_info();
    const std::scoped_lock lock{mutex_};
    seen_[protocol].try_emplace({frame.begin(), frame.end()}, test != nullptr ? test->name() : "");
  }

  void TearDown() override {
    for (const auto& [protocol, senders] : seen_) {
      std::vector<Bytes> frames;
      for (const auto& [frame, test] : senders) {
        frames.push_back(frame);
      }
      // A virtual machine has no tshark, and leaves its captures for the host's.
      if (const char* folder = std::getenv("ISDNX_CAPTURES")) {
        const char* name = dissector_names.at(static_cast<std::size_t>(protocol));
        write_capture(fmt::format("{}/{}.pcap", folder, name), frames);
        continue;
      }
      for (const auto& number : run_tshark(protocol, frames, "-Y _ws.malformed -e frame.number")) {
        const Bytes& frame = frames.at(std::stoul(number) - 1);
        ADD_FAILURE() << "tshark calls a frame of " << senders.at(frame)
                      << " malformed: " << to_hex(frame);
      }
    }
  }

 private:
  std::mutex mutex_;
  std::map<Protocol, std::map<Bytes, std::string>> seen_;  // with the first test that sent it
};

bool witness_dismissed = false;
auto* const the_witness = static_cast<Witness*>(testing::AddGlobalTestEnvironment(new Witness));

}  // namespace

void witness(Protocol protocol, Octets frame) {
  if (!witness_dismissed) {
    the_witness->keep(protocol, frame);
  }
}

void dismiss_witness() { witness_dismissed = true; }

std::vector<std::string> tshark_fields(Protocol protocol, const std::vector<Bytes>& frames,
                                       const std::vector<std::string>& fields) {
  return run_tshark(protocol, frames, fmt::format("-e {}", fmt::join(fields, " -e ")));
}

}  // namespace isdnx::test
