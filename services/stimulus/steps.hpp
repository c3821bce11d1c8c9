#pragma once

#include "services/interworking/dss1/spellings.hpp"

// Where the stimulus protocol reads and writes DSS1 messages: see dss1::Spellings.
namespace isdnx::stimulus {

// national_register.cpp: ITE-CD-005 10.1 and 14.1.
call::Verdict read_national_register(dss1::Access& access, q931::Registration& registration,
                                     const q931::Message& message);

// dialled_code.cpp: the same codes in place of a number (ETS 300 122-1).
call::Verdict read_dialled_code(dss1::Caller& leg, dss1::Dialling& dialling);
call::Verdict write_code_result(dss1::AccessLeg& leg, const call::Release& release,
                                q931::ElementList& elements);

// call_codes.cpp: hold, retrieve and malicious call identification (9, 15).
call::Verdict read_call_code(dss1::AccessLeg& leg, q931::Tei tei, const q931::Message& message);

// dialling.cpp: what keeps a hotline from dialling (10).
call::Verdict read_keypad_in_setup(dss1::Caller& leg, const q931::Message& setup);
call::Verdict read_first_information(dss1::AccessLeg& leg, q931::Tei tei,
                                     const q931::Message& message);

// advice.cpp: the waiting call (9) and charges (11).
call::Verdict write_waiting(dss1::Callee& leg, const call::Setup& setup,
                            q931::ElementList& elements);
call::Verdict write_charge(dss1::AccessLeg& leg, const call::MidCall& signal);
call::Verdict write_total(dss1::AccessLeg& leg, const call::Release& release,
                          q931::ElementList& elements);

// user_to_user.cpp: 13.
call::Verdict read_uus_request(dss1::Caller& leg, dss1::Dialling& dialling);
call::Verdict write_uus_request(dss1::Callee& leg, const call::Setup& setup,
                                q931::ElementList& elements);
call::Verdict read_uus_reply(dss1::Callee& leg, const q931::Message& connect, call::Answer& answer);
call::Verdict write_uus_reply(dss1::Caller& leg, const call::Answer& answer,
                              q931::ElementList& elements);
call::Verdict read_uus_refusal(dss1::AccessLeg& leg, const q931::Message& message,
                               call::Release& release);

}  // namespace isdnx::stimulus
