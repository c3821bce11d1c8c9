#include "tests/services/support/trunks.hpp"

#include <fmt/core.h>

#include <utility>

#include "stack/isup/values.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::test {
namespace {

// Emergency proving, the link test and the restart.
constexpr std::chrono::seconds time_to_align{1};

void elapse_on(TimerQueue& clock, Duration time) { clock.advance_to(clock.now() + time); }

// Q.703 2.2 and Q.704 14.2: three octets of level 2, the service indicator, and the label.
std::optional<Octets> isup_in(Octets unit) {
  constexpr std::size_t start = 8;
  return unit.size() > start && (unit[3] & 0x0FU) == 5 ? std::optional{unit.subspan(start)}
                                                       : std::nullopt;
}

mtp::Points far_points(TestExchange& exchange, const std::string& span) {
  const settings::Trunk& trunk =
      *settings::find_named(exchange.core().switchboard().plan()->settings().trunks, span);
  const auto peer = static_cast<mtp::PointCode>(trunk.point_code);
  return {{static_cast<mtp::PointCode>(trunk.peer_point_code), peer,
           trunk.network == settings::Network::national ? mtp::Network::national
                                                        : mtp::Network::international},
          peer};
}

}  // namespace

std::string trunk_tables(std::string_view name, std::string_view lines, bool far_end) {
  return fmt::format(
      "\n[span.{0}]\ntype = 'e1'\n"
      "[trunk.{0}]\nspans = ['{0}']\npoint_code = {1}\npeer_point_code = {2}\n{3}\n",
      name, far_end ? 2 : 1, far_end ? 1 : 2, lines);
}

IsupReceived IsupInbox::receives() {
  if (inbox_.empty()) {
    return {};
  }
  IsupReceived oldest = inbox_.front();
  inbox_.pop_front();
  return oldest;
}

IsupReceived IsupInbox::receives(std::string_view acronym) {
  IsupReceived next = receives();
  while (!next.octets.empty() && name_of(next.parsed().message.type) != acronym) {
    next = receives();
  }
  return next;
}

TrunkCable::TrunkCable(TestExchange& one, const std::string& its_span, TestExchange& other,
                       const std::string& others_span) {
  carry(one.span(its_span), other.span(others_span));
  carry(other.span(others_span), one.span(its_span));
  one.span(its_span).set_state(hal::LineState::up);
  other.span(others_span).set_state(hal::LineState::up);
  elapse_on(one.clock(), time_to_align);
  inbox_.clear();
}

void TrunkCable::carry(FakeSpan& from, FakeSpan& to) {
  from.receivers.emplace_back([this, &to](Octets unit) {
    witness(Protocol::mtp2, unit);
    if (const auto message = isup_in(unit)) {
      inbox_.push_back({{message->begin(), message->end()}});
    }
    to.inject(unit);
  });
}

IsupPeer::IsupPeer(TestExchange& exchange, const std::string& span)
    : environment_{exchange.core().switchboard().environment()},
      span_{exchange.span(span)},
      links_{environment_, Logger{environment_.log, "peer"}, far_points(exchange, span),
             std::array<mtp::Physical*, 1>{this}} {
  links_.attach(this);
  span_.receivers.emplace_back([this](Octets unit) { links_.link(0).handle_unit(unit); });
  span_.set_state(hal::LineState::up);
  links_.link(0).handle_line(true);
  elapse_on(environment_.clock, time_to_align);
  for (const IsupReceived& reset : std::exchange(inbox_, {})) {
    const isup::Parsed parsed = reset.parsed();
    const unsigned count = parsed.message.parameters.get<isup::RangeAndStatus>().value().count;
    on(parsed.cic)
        .transfer(
            isup::Message{isup::MessageType::gra, isup::RangeAndStatus{count, isup::CircuitSet{}}});
  }
}

bool IsupPeer::send(Octets unit) {
  span_.inject(unit);
  return true;
}

void IsupPeer::on_transfer(Octets message) {
  witness(Protocol::isup, message);
  inbox_.push_back({{message.begin(), message.end()}});
  if (const isup::Parsed parsed = isup::parse(message);
      parsed.message.type == isup::MessageType::iam) {
    address_complete_.erase(cic_ = parsed.cic);
  }
}

IsupPeer& IsupPeer::on(isup::Cic cic) {
  cic_ = cic;
  return *this;
}

void IsupPeer::transfer(const isup::Message& message) {
  sends_raw(to_hex(encode(cic_, message).view().subspan(2)));
}

void IsupPeer::sends_raw(std::string_view octets) {
  links_.transfer(cic_ % 16, hex(fmt::format("{:02x} {:02x} {}", cic_ & 0xFF, cic_ >> 8, octets)));
  elapse_on(environment_.clock, Duration::zero());
}

void IsupPeer::sends(isup::MessageType type, std::string_view fixed, std::string_view optional) {
  if (type == isup::MessageType::acm) {
    address_complete_.insert(cic_);
  }
  sends_raw(fmt::format("{:02x} {} {} {} {}", static_cast<Octet>(type), fixed,
                        optional.empty() ? "" : "01", optional, "00"));
}

void IsupPeer::seizes(std::string_view called, std::string_view optional, std::string_view fixed) {
  // The even circuits, which it controls, but for the signalling timeslot.
  last_dialled_ = last_dialled_ % 30 + (last_dialled_ == 14 ? 4 : 2);
  const std::size_t length = hex(called).size();
  on(last_dialled_)
      .sends_raw(fmt::format("01 {} 02 {:02x} {:02x} {} {} {}", fixed,
                             optional.empty() ? 0 : length + 2, length, called, optional,
                             optional.empty() ? "" : "00"));
}

void IsupPeer::dials(std::string_view number, std::string_view optional) {
  const bool abroad = number.starts_with('+');
  seizes(address(abroad ? 4 : 3, 0x10, fmt::format("{}F", number.substr(abroad ? 1 : 0))),
         optional);
}

void IsupPeer::take_iam() {
  std::erase_if(inbox_, [this](const IsupReceived& received) {
    return received.parsed().cic == cic_ &&
           received.parsed().message.type == isup::MessageType::iam;
  });
}

void IsupPeer::alerts(std::string_view optional) {
  take_iam();
  sends(isup::MessageType::acm, "16 14", optional);
}

void IsupPeer::answers(std::string_view optional) {
  take_iam();
  const bool complete = address_complete_.contains(cic_);
  sends(complete ? isup::MessageType::anm : isup::MessageType::con, complete ? "" : "16 14",
        optional);
}

void IsupPeer::releases(int cause, std::string_view optional) {
  const isup::Cic released = cic_;
  sends_raw(fmt::format("0c 02 {} 02 80 {:02x} {} {}", optional.empty() ? "00" : "04", 0x80 | cause,
                        optional, optional.empty() ? "" : "00"));
  const auto completions = std::erase_if(inbox_, [&](const IsupReceived& received) {
    return received.parsed().cic == released &&
           received.parsed().message.type == isup::MessageType::rlc;
  });
  EXPECT_EQ(completions, 1) << "REL is answered by RLC";
}

IsupReceived IsupPeer::is_released() {
  IsupReceived release = receives("REL");
  if (!release.octets.empty()) {
    on(release.parsed().cic).sends(isup::MessageType::rlc);
  }
  return release;
}

}  // namespace isdnx::test
