#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tests/services/support/received.hpp"
#include "tests/services/support/test_exchange.hpp"

// ROSE components, written out by hand as `hex` reads them.
namespace isdnx::test {

std::string ber(Octet tag, std::string_view contents);
std::string invoke(int id, int operation, std::string_view argument = "");
std::string result(int id);
std::string error(int id, int value);
// The whole element.
std::string facility_with(std::string_view components);

// PartyNumber of unknown type, and as the network sends one: public and national.
std::string party(std::string_view digits);
std::string national_party(std::string_view digits);
// Address, with a user-specified subaddress if one is given.
std::string rose_address(std::string_view digits, std::string_view subaddress = "");

// Whole Facility elements, with the invoke identifier 1.
std::string deflection_to(std::string_view digits, std::string_view rest = "");
std::string cug_call(std::optional<int> index, bool outgoing_access = false);

// An invoke of the network, with any identifier, whose argument starts with these octets.
ReceivedMatcher Invokes(int operation, std::string_view argument = "");

// As if the user had registered it earlier.
void forward(TestExchange& exchange, std::string_view number, store::Kind kind,
             std::string_view target);

}  // namespace isdnx::test
