#include "tests/dahdi/support/card_test.hpp"

#include <fmt/format.h>

#include <array>

namespace isdnx::test {

std::string CardTest::access(const std::string& name, SpanType type, std::optional<unsigned> dahdi,
                             const std::string& number) {
  constexpr std::array types{"e1", "t1", "bri", "bri-ptmp"};
  return fmt::format(
      "[span.{0}]\ntype = '{1}'\n{2}\n[subscriber.{0}]\nspans = ['{0}']\nnumbers = ['{3}']\n", name,
      types.at(static_cast<std::size_t>(type)), dahdi ? fmt::format("dahdi = {}", *dahdi) : "",
      number);
}

std::string CardTest::access(const std::string& name, const Cable& cable,
                             const std::string& number) {
  return access(name, cable.type(), cable.span(), number);
}

Pbx& CardTest::attach_to(const Cable& cable, std::string_view span_name) {
  Pbx& pbx = attach_by([&cable](int timeslot) { return cable.open_far(timeslot); }, span_name,
                       cable.type());
  // The exchange's first SABME went to nobody, and its next resets the link (Q.921 5.5.4.1).
  wait_for_span(span_name, "up");
  return pbx;
}

void CardTest::wait_for_span(std::string_view name, std::string_view state) {
  wait_until(
      [&] {
        // Starting a program is dear under emulation, and waiting is free.
        loop.run_for(std::chrono::milliseconds(700));
        return span(name).at("state").get<std::string>() == state;
      },
      fmt::format("span {} to be {}", name, state));
}

FarEnd& CardTest::far_end(const Pbx& pbx, int timeslot) {
  return far_ends_.emplace_back(loop, pbx.connect_b_channel(timeslot));
}

}  // namespace isdnx::test
