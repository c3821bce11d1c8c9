// Components are read before the steps that depend on them, and answers are written before news.

#include "services/exchange/spellings.hpp"

#include "services/functional/charging.hpp"
#include "services/functional/cug.hpp"
#include "services/functional/diversion.hpp"
#include "services/functional/forwarding.hpp"
#include "services/functional/message_waiting.hpp"
#include "services/functional/transport.hpp"
#include "services/functional/user_to_user.hpp"
#include "services/stimulus/steps.hpp"

namespace isdnx::exchange {
namespace {

using call::Step;
using dss1::Access;
using dss1::AccessLeg;
using dss1::Callee;
using dss1::Caller;
using q931::ElementList;
using q931::Message;

constexpr Step<Caller&, const Message&> read_setup[] = {
    stimulus::read_keypad_in_setup,
    functional::transport::read_setup,
};

constexpr Step<Caller&, dss1::Dialling&> read_dialling[] = {
    stimulus::read_uus_request,
    stimulus::read_dialled_code,
};

constexpr Step<AccessLeg&, q931::Tei, const Message&> read_message[] = {
    stimulus::read_first_information,
    stimulus::read_call_code,
    functional::transport::read_message,
    functional::user_to_user::read_message,
};

constexpr Step<Callee&, const Message&, call::Progress&> read_progress[] = {
    functional::diversion::read_progress,
    functional::user_to_user::read_progress,
};

constexpr Step<Callee&, const Message&, call::Answer&> read_answer[] = {
    functional::diversion::read_answer,
    functional::user_to_user::read_answer,
    stimulus::read_uus_reply,
};

constexpr Step<AccessLeg&, const Message&, call::Release&> read_clearing[] = {
    stimulus::read_uus_refusal,
    functional::transport::read_clearing,
    functional::cug::read_clearing,
    functional::user_to_user::read_clearing,
};

constexpr Step<Callee&, const call::Setup&, ElementList&> write_setup[] = {
    stimulus::write_waiting,
    stimulus::write_uus_request,
    functional::cug::write_setup,
    functional::user_to_user::write_setup,
    functional::diversion::write_setup,
};

constexpr Step<Caller&, const call::Progress&, ElementList&> write_progress[] = {
    functional::user_to_user::write_progress,
    functional::charging::write_progress,
    functional::diversion::write_progress,
};

constexpr Step<Caller&, const call::Answer&, ElementList&> write_answer[] = {
    stimulus::write_uus_reply,
    functional::user_to_user::write_answer,
    functional::charging::write_answer,
    functional::diversion::write_answer,
};

constexpr Step<AccessLeg&, const call::Release&, ElementList&> write_clearing[] = {
    stimulus::write_code_result,
    stimulus::write_total,
    functional::cug::write_clearing,
    functional::transport::write_clearing,
    functional::user_to_user::write_clearing,
    functional::charging::write_clearing,
};

constexpr Step<AccessLeg&, const call::MidCall&> write_mid_call[] = {
    stimulus::write_charge,
    functional::charging::write_mid_call,
    functional::user_to_user::write_mid_call,
};

constexpr Step<Access&, q931::Registration&, const Message&> read_register[] = {
    stimulus::read_national_register,
    functional::transport::read_register,
};

constexpr Step<Access&, q931::Tei, const Message&> read_facility[] = {
    functional::transport::read_facility,
};

constexpr Step<Access&, const call::Notice&> write_notice[] = {
    functional::diversion::write_notice,
    functional::forwarding::write_notice,
    functional::message_waiting::write_notice,
};

}  // namespace

const dss1::Spellings spellings{
    .read_setup = read_setup,
    .read_dialling = read_dialling,
    .read_message = read_message,
    .read_progress = read_progress,
    .read_answer = read_answer,
    .read_clearing = read_clearing,
    .write_setup = write_setup,
    .write_progress = write_progress,
    .write_answer = write_answer,
    .write_clearing = write_clearing,
    .write_mid_call = write_mid_call,
    .read_register = read_register,
    .read_facility = read_facility,
    .write_notice = write_notice,
};

}  // namespace isdnx::exchange
