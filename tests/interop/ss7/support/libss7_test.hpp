#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tests/interop/ss7/support/libss7_exchange.hpp"
#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// The built daemon between a libpri PBX on the E1 "office", and libss7 on the trunk "madrid".
class Libss7Test : public SystemTest {
 protected:
  static constexpr int circuits = 30;

  // Each takes more lines for the table of its span.
  static std::string configuration(std::string_view office = "", std::string_view ss7 = "");

  void TearDown() override;

  // Returns once the circuits are reset.
  void plug_in_far_exchange(shim::Descriptor link, int transport = SS7_TRANSPORT_DAHDIMTP2);
  void wait_for_circuits(std::string_view state, int count);
  const ss7_event& wait_for_event(int kind, int count = 1);
  // Thirty at a time, so that every circuit is used, and released from each end in turn.
  void complete_300_calls_each_way();

  Pbx* pbx = nullptr;
  std::optional<Libss7Exchange> far;

 private:
  void clear_all(const std::vector<CallPtr>& calls, bool from_pbx);
};

}  // namespace isdnx::test
