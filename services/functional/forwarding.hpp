#pragma once

#include "services/call/notices.hpp"
#include "services/functional/conversation.hpp"

// EN 300 207-1 9.1: the management of forwarding.
namespace isdnx::functional::forwarding {

void activate(const Request& request, const rose::ActivationDiversion& activation);
void deactivate(const Request& request, const rose::DeactivationDiversion& scope);
void interrogate(const Request& request, const rose::InterrogationDiversion& scope);
void list_numbers(const Request& request, const rose::InterrogateServedUserNumbers& argument);

// The status notifications.
call::Verdict write_notice(dss1::Access& access, const call::Notice& notice);

}  // namespace isdnx::functional::forwarding
