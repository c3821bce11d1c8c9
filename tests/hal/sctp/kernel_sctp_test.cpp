#include "hal/sctp/kernel_sctp.hpp"

#include <gmock/gmock.h>
#include <netinet/in.h>

#include "hal/sctp/address.hpp"

namespace isdnx::hal {
namespace {

// Associations that succeed are tested in the virtual machine, whose kernel is known to have SCTP.
class KernelSctpFailure : public testing::Test, public AssociationListener {
 protected:
  void turn(std::chrono::seconds patience) {
    loop.wait(Clock::now() + patience);
    loop.dispatch();
  }

  EventLoop loop;
  KernelSctp sctp{loop};
  std::vector<std::string> reasons;
  // Nothing leaves this host: the local address is one that is kept for documentation.
  std::unique_ptr<Association> association = sctp.open({"127.0.0.1", 2905, "192.0.2.1"}, *this);

 private:
  void on_connected(unsigned /*streams*/) override { ADD_FAILURE() << "connected"; }
  void on_closed(std::string_view reason) override { reasons.emplace_back(reason); }
  void on_message(std::span<const std::uint8_t> /*message*/) override { ADD_FAILURE() << "data"; }
};

TEST_F(KernelSctpFailure, IsToldInWordsAndNotFromWithinTheRequest) {
  const bool has_sctp{shim::Descriptor{socket(AF_INET, SOCK_STREAM, IPPROTO_SCTP)}};
  association->connect();
  EXPECT_THAT(reasons, testing::IsEmpty());
  EXPECT_FALSE(association->send(0, std::array<std::uint8_t, 1>{}));
  turn(std::chrono::seconds{60});
  EXPECT_THAT(reasons, testing::ElementsAre(testing::HasSubstr(
                           has_sctp ? "not one of this host's" : "this kernel has no SCTP")));
}

TEST_F(KernelSctpFailure, IsNotToldAfterAnAbort) {
  association->connect();
  association->abort();
  turn(std::chrono::seconds{0});
  EXPECT_THAT(reasons, testing::IsEmpty());
}

TEST(SocketAddress, IsReadOnlyFromDigits) {
  EXPECT_EQ(parse_address("127.0.0.1").value().family(), AF_INET);
  EXPECT_EQ(parse_address("::1").value().family(), AF_INET6);
  for (const char* text : {"", "localhost", "127.0.0.1:2905", "127.0.0"}) {
    EXPECT_FALSE(parse_address(text)) << text;
  }
}

}  // namespace
}  // namespace isdnx::hal
