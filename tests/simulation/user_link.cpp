#include "tests/simulation/user_link.hpp"

namespace isdnx::simulation {
namespace {

constexpr Octet command_bit = 0x02;
constexpr Octet management_sapi = 63;
constexpr Octet ui_frame = 0x03;

// Q.921 table 8.
constexpr Octet identity_request = 1;
constexpr Octet identity_assigned = 2;
constexpr Octet check_request = 4;
constexpr Octet check_response = 5;
constexpr Octet identity_remove = 6;
constexpr Octet identity_verify = 7;

}  // namespace

UserLink::UserLink(Environment& environment, Weather& weather, test::FakeSpan& span,
                   std::function<void(Octets)> on_message)
    : weather_{weather},
      on_message_{std::move(on_message)},
      outward_{environment.clock, weather, Wire::Damage::undetected,
               [&span](Octets frame) { span.inject(frame); }},
      inward_{environment.clock, weather, Wire::Damage::detected,
              [this](Octets frame) { receive(frame); }},
      entity_{environment, Logger{environment.log, "user"},
              hal::is_basic(span.type()) ? lapd::Access::basic : lapd::Access::primary, *this,
              *this},
      t202_{environment.clock, [this] { ask_for_tei(); }} {
  span.receivers.emplace_back([this](Octets frame) { inward_.carry(frame); });
  hold(span.type() == hal::SpanType::bri_ptmp ? std::nullopt : std::optional<lapd::Tei>{0});
}

void UserLink::hold(std::optional<lapd::Tei> tei) {
  tei_ = tei;
  entity_.handle_layer1(tei ? lapd::Layer1::up : lapd::Layer1::down);
  if (tei) {
    t202_.stop();
  } else {
    t202_.start(weather_.dice.up_to(std::chrono::seconds{1}));
  }
}

void UserLink::send(Octets frame) {
  if (tei_) {
    test::Bytes turned{frame.begin(), frame.end()};
    turned[0] ^= command_bit;
    turned[1] = *tei_ * 2 + 1;
    outward_.carry(turned);
  }
}

void UserLink::receive(Octets frame) {
  const lapd::Tei addressee = frame[1] >> 1;
  if (frame[0] >> 2 == management_sapi) {
    manage_tei(frame[5], frame[6], frame[7] >> 1);
  } else if (addressee == lapd::group_tei && frame[2] == ui_frame) {
    on_message_(frame.subspan(3));
  } else if (addressee == tei_) {
    test::Bytes turned{frame.begin(), frame.end()};
    turned[0] ^= command_bit;
    turned[1] = 1;
    entity_.handle_frame(turned);
  }
}

void UserLink::manage_tei(Octet reference, Octet type, lapd::Tei subject) {
  const bool is_mine = tei_ && (subject == *tei_ || subject == lapd::group_tei);
  if (type == identity_assigned && !tei_ && reference == reference_) {
    hold(subject);
  } else if (type == check_request && is_mine) {
    send_management(check_response, *tei_);
  } else if (type == identity_remove && is_mine) {
    hold(std::nullopt);
  }
}

void UserLink::send_management(Octet type, lapd::Tei subject) {
  reference_ = weather_.dice.below(256);
  outward_.carry(test::Bytes{management_sapi << 2, 0xFF, ui_frame, 0x0F, 0, reference_, type,
                             static_cast<Octet>(subject * 2 + 1)});
}

void UserLink::ask_for_tei() {
  send_management(identity_request, lapd::group_tei);
  t202_.start(std::chrono::seconds{2});
}

void UserLink::verify(lapd::Tei tei) { send_management(identity_verify, tei); }

}  // namespace isdnx::simulation
