// Q.931 5.8.8 and 5.8.9: what becomes of an interface's calls when a data link comes and goes.
#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/interface.hpp"

namespace isdnx::q931 {
namespace {

// A user that refuses the link at once is not asked again at once.
constexpr std::chrono::seconds pause_between_attempts{1};

}  // namespace

void Interface::handle_established(Tei tei) {
  const bool reset = established_[tei];
  established_.set(tei);
  link_failed_ = false;
  for_each_call([&](Call& call) {
    if (call.tei() == tei) {
      call.handle_link_up(reset);
    }
  });
  restart_.handle_link_up();
}

void Interface::handle_released(Tei tei) {
  const bool was_up = established_[tei];
  link_failed_ = true;
  lose_link(tei, false);
  if (was_up) {
    recover_links();
  } else if (!recovery_.running()) {
    recovery_.start(pause_between_attempts);
  }
}

void Interface::handle_tei_removed(Tei tei) { lose_link(tei, true); }

void Interface::handle_layer1(bool up) {
  if (up == line_.layer1_up) {
    return;
  }
  line_.layer1_up = up;
  if (up) {
    link_failed_ = false;  // layer 2 is about to try
    recover_links();
  } else {
    lose_link(all_terminals, false);
  }
}

void Interface::lose_link(Tei tei, bool for_good) {
  if (tei == all_terminals) {
    established_.reset();
  } else {
    established_.reset(tei);
  }
  for_each_call([&](Call& call) {
    if (tei == all_terminals || call.tei() == tei) {
      call.handle_link_down(for_good);
    }
  });
  // By index: a listener may offer another call.
  // NOLINTNEXTLINE(modernize-loop-convert)
  for (std::size_t index = 0, count = broadcasts_.size(); index < count; ++index) {
    broadcasts_[index]->handle_link_down(tei);
  }
  end_registrations(tei);
}

void Interface::recover_links() {
  decltype(established_) asked;
  for_each_call([&](const Call& call) {
    if (call.t309_.running() && !asked[call.tei()]) {
      asked.set(call.tei());
      line_.establish(call.tei());
    }
  });
}

}  // namespace isdnx::q931
