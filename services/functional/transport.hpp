#pragma once

#include "services/functional/conversation.hpp"

// EN 300 196-1 8.3: the three ways that components travel.
namespace isdnx::functional::transport {

// On a call.
call::Verdict read_setup(dss1::Caller& caller, const q931::Message& setup);
call::Verdict read_message(dss1::AccessLeg& leg, q931::Tei tei, const q931::Message& message);
call::Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message,
                            call::Release& release);
call::Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                             q931::ElementList& elements);
// Adds an invoke to a message of the leg, and returns its identifier.
rose::InvokeId add_invoke(dss1::AccessLeg& leg, const rose::Argument& argument,
                          q931::ElementList& elements);

// On a call reference of their own.
call::Verdict read_register(dss1::Access& access, q931::Registration& registration,
                            const q931::Message& message);

// On the dummy call reference.
call::Verdict read_facility(dss1::Access& access, q931::Tei tei, const q931::Message& message);
// Tells every terminal of the access, or those that have the number `called`.
void announce(dss1::Access& access, const rose::Argument& argument,
              const std::optional<Number>& called = std::nullopt);

}  // namespace isdnx::functional::transport
