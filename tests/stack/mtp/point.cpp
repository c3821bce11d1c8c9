#include "tests/stack/mtp/point.hpp"

#include "stack/mtp/describe.hpp"
#include "stack/mtp/timers.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::mtp {

bool Wire::send(Octets unit) {
  test::witness(test::Protocol::mtp2, unit);
  if (!decode_unit(unit).value().message.empty()) {
    messages.push_back(describe(unit).message);
  }
  if (!loses(unit)) {
    units_.emplace_back(clock_.now() + 1ms, test::Bytes{unit.begin(), unit.end()});
    delay_.start_at(units_.front().first);
  }
  return true;
}

void Wire::deliver() {
  const test::Bytes unit = std::move(units_.front().second);
  units_.pop_front();
  if (!units_.empty()) {
    delay_.start_at(units_.front().first);
  }
  far_end(unit);
}

Point::Point(Environment& environment, const Points& points, std::size_t link_count) {
  std::vector<Physical*> physicals;
  while (physicals.size() < link_count) {
    physicals.push_back(&wires.emplace_back(environment.clock));
  }
  set = std::make_unique<LinkSet>(environment, Logger{environment.log, "trunk"}, points, physicals);
  set->attach(&isup);
}

void Point::set_lines(bool up) {
  for (std::size_t code = 0; code < wires.size(); ++code) {
    set->link(code).handle_line(up);
  }
}

std::optional<Fault> Point::last_fault(std::size_t link) const {
  const auto failure = set->status().links.at(link).last_failure;
  return failure ? std::optional{failure->fault} : std::nullopt;
}

}  // namespace isdnx::mtp
