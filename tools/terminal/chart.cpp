#include "tools/terminal/chart.hpp"

#include <fmt/core.h>

#include <array>

#include "stack/lapd/describe.hpp"
#include "stack/q931/describe.hpp"

namespace isdnx::terminal {

Chart::Chart(std::ostream& out, std::vector<std::string> parties, bool with_fields)
    : out_{out}, ladder_{std::move(parties)}, with_fields_{with_fields} {}

void Chart::watch(const std::vector<Terminal*>& line, std::size_t user, std::size_t network) {
  for (Terminal* terminal : line) {
    // On a bus every terminal hears the network, and one copy is enough.
    const bool listens = terminal == line.front();
    terminal->on_frame = [this, user, network, listens](Direction direction, Octets frame) {
      if (direction == Direction::to_network) {
        draw(user, network, frame);
      } else if (listens) {
        draw(network, user, frame);
      }
    };
  }
}

void Chart::note(std::string_view text) {
  begin();
  out_ << ladder_.note(printable(text)) << std::flush;
}

void Chart::draw(std::size_t from, std::size_t to, Octets frame) {
  constexpr int group_tei = 127;
  const auto payload = lapd::layer3_payload(frame);
  if (!payload) {
    return;
  }
  Description message = q931::describe(*payload);
  if (const int tei = frame[1] >> 1; tei != 0) {
    message.summary.insert(0, (tei == group_tei ? "[all]" : fmt::format("[TEI {}]", tei)) +
                                  (message.summary.empty() ? "" : " "));
  }
  draw(from, to, message);
}

void Chart::draw(std::size_t from, std::size_t to, const Description& message) {
  begin();
  const std::chrono::duration<double> time = now() - *start_;
  out_ << ladder_.arrow(fmt::format("{:.3f}", time.count()), from, to, message)
       << (with_fields_ ? ladder_.fields(message) : "") << std::flush;
}

void Chart::begin() {
  if (!start_) {
    start_ = now();
    out_ << ladder_.heading();
  }
}

std::string words(const Charge& charge) {
  constexpr std::array kinds{"as a rate", "so far", "in total"};
  std::string amount = "nothing";
  if (charge.units) {
    amount = fmt::format("{} unit{}", *charge.units, *charge.units == 1 ? "" : "s");
  } else if (charge.amount) {
    amount = fmt::format("{:g} {}", *charge.amount, printable(charge.currency));
  }
  return fmt::format("{} {}", amount, kinds.at(static_cast<std::size_t>(charge.kind)));
}

std::string words(const Party& party) {
  if (!party.number.empty()) {
    return printable(party.number + (party.subaddress.empty() ? "" : "*" + party.subaddress));
  }
  return party.presentation == Presentation::restricted ? "a withheld number" : "an unknown number";
}

}  // namespace isdnx::terminal
