// The generic protocol, and the management of forwarding that travels on it.

#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using testing::ElementsAre;

const std::string all_numbers = "05 00";

// Procedures: 0 unconditional, 1 busy, 2 no reply. Basic services: 0 all, 1 speech, 2 data.
std::string scope(int procedure, int service) {
  return fmt::format("0a 01 {:02x} 0a 01 {:02x} ", procedure, service);
}

std::string activation(int id, const std::string& served, std::string_view target,
                       const std::string& what = scope(0, 0)) {
  return invoke(id, 7, ber(0x30, what + rose_address(target) + served));
}

std::string deactivation(int id, const std::string& served, const std::string& what = scope(0, 0)) {
  return invoke(id, 8, ber(0x30, what + served));
}

std::string interrogation(int id, const std::string& served,
                          const std::string& what = scope(0, 0)) {
  return invoke(id, 11, ber(0x30, what + served));
}

// A destination, as the network sends it back.
std::string stored(std::string_view digits) {
  return ber(0x30, ber(0xA1, "0a 01 00" + ber(0x12, fmt::format("'{}'", digits))));
}

std::string reject(int id, std::string_view problem) {
  return ber(0xA4, fmt::format("02 01 {:02x} {}", id, problem));
}

class Management : public Town {
 protected:
  Management() { with({.alice = forwards, .bob = forwards}); }

  // On the dummy call reference.
  static Received asks(Terminal& user, const std::string& components) {
    user.receives_all();
    user.sends_raw("08 00 62" + facility_with(components));
    return user.receives();
  }

  const std::string forwards = "services = ['cfu', 'cfb', 'cfnr']";
};

TEST_F(Management, ActivatesInterrogatesAndDeactivatesAndTellsTheWholeBus) {
  EXPECT_THAT(asks(bob, activation(5, party(bobs), carols, scope(1, 1))),
              Has("08 00 62" + facility_with(result(5))));
  const std::string served = national_party(bobs);
  const auto activated = Invokes(9, ber(0x30, scope(1, 1) + stored(carols) + served));
  EXPECT_THAT(bob.receives(), activated);
  EXPECT_THAT(bob2.receives_all(), ElementsAre(activated));

  EXPECT_THAT(asks(bob, interrogation(6, party("200"), scope(1, 0))),
              Has(ber(0x31, ber(0x30, served + "0a 01 01 0a 01 01" + stored(carols)))));
  EXPECT_THAT(asks(bob, invoke(7, 17)), Has("02 01 11" + ber(0x31, served)));

  EXPECT_THAT(asks(bob, deactivation(8, party(bobs), scope(1, 1))), Has(result(8)));
  EXPECT_THAT(bob2.receives(), Invokes(10, ber(0x30, scope(1, 1) + served)));
  EXPECT_THAT(asks(bob, interrogation(9, all_numbers, scope(1, 0))), Has("02 01 0b 31 00"));
}

TEST_F(Management, EachRefusalHasItsError) {
  EXPECT_THAT(asks(carol, activation(1, party(carols), bobs)), Has(error(1, 0)));
  EXPECT_THAT(asks(carol, interrogation(1, all_numbers)), Has(error(1, 0)));
  EXPECT_THAT(asks(carol, invoke(1, 17)), Has(error(1, 0)));
  EXPECT_THAT(asks(bob, activation(1, party(carols), alices)), Has(error(1, 6)));
  EXPECT_THAT(asks(bob, activation(1, party(bobs), carols, scope(0, 41))), Has(error(1, 8)));
  EXPECT_THAT(asks(bob, activation(1, party(bobs), "12 4")), Has(error(1, 12)));
  EXPECT_THAT(asks(bob, activation(1, party(bobs), bobs)), Has(error(1, 15)));
  EXPECT_THAT(asks(bob, deactivation(1, party(bobs))), Has(error(1, 46)));
  exchange.store().failing = true;
  EXPECT_THAT(asks(bob, activation(1, all_numbers, carols)), Has(error(1, 11)));
  EXPECT_THAT(bob.receives(), IsNothing());
}

TEST_F(Management, AllNumbersCoversAWholeRange) {
  forward(exchange, "915550142", store::Kind::cfu, bobs);
  EXPECT_THAT(asks(alice, activation(1, all_numbers, carols)), Has(result(1)));
  bob.dials("915550142");
  EXPECT_THAT(carol.receives(), Is(setup, Has("'915550142'")));

  forward(exchange, "915550143", store::Kind::cfu, bobs);
  EXPECT_THAT(asks(alice, deactivation(2, all_numbers)), Has(result(2)));
  EXPECT_EQ(exchange.store().registrations().number_after("").view(), "");
}

TEST_F(Management, AChangeByKeypadIsAnnouncedOnTheEtsiProfileAlone) {
  bob.dials("*21*600#");
  EXPECT_THAT(bob2.receives(), Invokes(9));
  bob.dials("#21#");
  EXPECT_THAT(bob2.receives(), Invokes(10));
  with({.bob = "profile = 'telefonica'\n" + forwards});
  bob.dials("*21*600#");
  EXPECT_THAT(bob2.receives(), IsNothing());
}

TEST_F(Management, ARangeIsListedOnceAndHoldsForEachOfItsNumbers) {
  forward(exchange, "9155501xx", store::Kind::cfu, bobs);
  const std::string list = ber(0x31, ber(0x30, all_numbers + scope(0, 0) + stored(bobs)));
  EXPECT_THAT(asks(alice, interrogation(1, all_numbers)), Has(list));
  EXPECT_THAT(asks(alice, interrogation(2, party("142"))), Has(list));
  EXPECT_THAT(asks(alice, deactivation(3, party("142"))), Has(error(3, 46)));
}

TEST_F(Management, IsRefusedOnACallWhoseSubscriberAReloadHasRemoved) {
  set_up_call(alice, carols, carol);
  exchange.configure(
      "[span.office]\ntype = 'e1'\n[span.home]\ntype = 'bri-ptmp'\n[span.shop]\ntype = 'bri'");
  alice.sends(facility, facility_with(activation(1, party(alices), bobs)));
  EXPECT_THAT(alice.receives(), Is(facility, Has(error(1, 0))));
}

TEST_F(Management, ComponentsAreHandledInOrderEvenBehindASlowDisk) {
  exchange.store().hold();
  EXPECT_THAT(asks(alice, activation(1, party(alices), carols) + invoke(2, 99) +
                              interrogation(3, party(alices))),
              IsNothing());
  exchange.store().release();
  EXPECT_THAT(alice.receives_all(), ElementsAre(Has(result(1)), Has(reject(2, "81 01 01")),
                                                Has(stored(carols)), Invokes(9)));
}

TEST_F(Management, RegisterIsAnsweredInTheMessageThatEndsIt) {
  bob.opens(q931::MessageType{0x64},
            facility_with(activation(1, party(bobs), carols) + interrogation(2, party(bobs))));
  EXPECT_THAT(bob.receives(), Is(release_complete, Has(result(1)), Has(stored(carols))));
  EXPECT_TRUE(exchange.core().is_quiet());

  alice.opens(q931::MessageType{0x64}, "1c 04 9f aa 01 00");
  EXPECT_THAT(alice.receives(), Is(release_complete, Because(29)));
}

TEST_F(Management, AUserMayEndARegisterWhileTheDiskIsBusy) {
  exchange.store().hold();
  alice.opens(q931::MessageType{0x64}, facility_with(activation(1, party(alices), carols)));
  alice.sends(release_complete, "08 02 80 90");
  exchange.store().release();
  EXPECT_THAT(alice.receives_all(), ElementsAre(Invokes(9)));
}

TEST_F(Management, AListTooLongForAFrameIsRefused) {
  for (int extension = 110; extension < 150; ++extension) {
    forward(exchange, fmt::format("915550{}", extension), store::Kind::cfu, bobs);
  }
  EXPECT_THAT(asks(alice, interrogation(1, all_numbers)), Has(error(1, 3)));
}

TEST_F(Management, WhatIsUnknownIsRejectedAndWhatIsForeignIgnoredAndTheCallGoesOn) {
  alice.dials(carols, facility_with(invoke(4, 99)) + "1c 06 9f aa 03 80 01 00");
  EXPECT_THAT(alice.receives_all(),
              ElementsAre(Is(call_proceeding), Is(facility, Has(reject(4, "81 01 01")))));
  carol.answers();
  alice.receives_all();

  const auto answer_to = [this](const std::string& component) {
    alice.sends(facility, facility_with(component));
    return alice.receives();
  };
  EXPECT_THAT(answer_to(invoke(5, 13, "05 00")), Has(reject(5, "81 01 02")));
  EXPECT_THAT(answer_to(invoke(6, 36, "05 00")), Has(reject(6, "81 01 01")));
  EXPECT_THAT(answer_to(result(7)), Has(reject(7, "82 01 00")));
  EXPECT_THAT(answer_to(error(8, 0)), Has(reject(8, "83 01 00")));
  EXPECT_THAT(answer_to("a1 7f 02"), Has("a4 05 05 00 80 01 02"));
  EXPECT_THAT(answer_to(reject(9, "81 01 01")), IsNothing());
  EXPECT_THAT(alice.hangs_up(16, facility_with(invoke(10, 99))), Has(reject(10, "81 01 01")));
  EXPECT_THAT(carol.receives(), Is(disconnect, Because(16), Lacks(ie::facility)));
}

TEST_F(Management, AnOperationOfACallIsRefusedOutsideOne) {
  EXPECT_THAT(asks(bob, invoke(1, 3)), Has(error(1, 7)));
}

}  // namespace
}  // namespace isdnx::test
