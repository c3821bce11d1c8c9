#include "services/voicemail/prompts.hpp"

namespace isdnx::voicemail {
namespace {

// The menu's keys are those that these recordings name.
constexpr Script all_scripts[] = {
    {Prompt::no_reply, "no_reply", "vm-nobodyavail", "vm-nobodyavail"},
    {Prompt::busy, "busy", "dir-multi3 vm-isonphone", "im-sorry vm-extension is-in-use"},
    {Prompt::invitation, "invitation", "vm-intro", "vm-intro"},
    {Prompt::beep, "beep", "beep", "beep"},
    {Prompt::full, "full", "vm-mailboxfull", "vm-mailboxfull"},
    {Prompt::saved, "saved", "vm-msgsaved", "vm-msgsaved"},
    {Prompt::goodbye, "goodbye", "vm-goodbye", "vm-goodbye"},
    {Prompt::enter_pin, "enter_pin", "vm-password", "vm-password"},
    {Prompt::wrong_pin, "wrong_pin", "vm-incorrect", "vm-incorrect"},
    {Prompt::locked, "locked", "vm-incorrect vm-goodbye", "im-sorry please-try-call-later"},
    {Prompt::new_messages, "new_messages", "vm-youhave vm-messages vm-INBOX",
     "vm-youhave vm-INBOX vm-messages"},
    {Prompt::no_new_messages, "no_new_messages", "vm-youhaveno vm-messages vm-INBOX",
     "vm-youhave vm-no vm-INBOX vm-messages"},
    {Prompt::no_more_messages, "no_more_messages", "vm-nomore", "vm-nomore"},
    {Prompt::deleted, "deleted", "vm-deleted", "vm-deleted"},
    {Prompt::message_menu, "message_menu", "vm-repeat vm-next vm-delete",
     "vm-repeat vm-next vm-delete"},
    {Prompt::options_menu, "options_menu",
     "vm-tempgreeting2 vm-press digits/3 vm-for vm-password vm-press digits/4 vm-for hours vm-from "
     "vm-messages vm-INBOX vm-helpexit",
     "vm-tempgreeting2 vm-press digits/3 vm-for vm-INBOX vm-password vm-press digits/4 vm-for "
     "calling time vm-helpexit"},
    {Prompt::change_initial_pin, "change_initial_pin",
     "vm-password digits/0 digits/0 digits/0 digits/0 vm-press digits/3 vm-for vm-password",
     "your vm-password is digits/0 digits/0 digits/0 digits/0 vm-press digits/3 vm-for vm-INBOX "
     "vm-password"},
    {Prompt::new_pin, "new_pin", "vm-newpassword", "vm-newpassword"},
    {Prompt::repeat_pin, "repeat_pin", "vm-reenterpassword", "vm-reenterpassword"},
    {Prompt::pins_differ, "pins_differ", "vm-mismatch", "vm-mismatch"},
    {Prompt::pin_changed, "pin_changed", "vm-passchanged", "vm-passchanged"},
    {Prompt::record_greeting, "record_greeting", "vm-rec-temp", "vm-rec-temp"},
    {Prompt::greeting_erased, "greeting_erased", "vm-tempremoved", "vm-tempremoved"},
    {Prompt::enter_time, "enter_time", "vm-press hours vm-and minutes vm-tocancel",
     "vm-press hours vm-and minutes vm-tocancel"},
    {Prompt::done, "done", "auth-thankyou", "auth-thankyou"},
    {Prompt::not_understood, "not_understood", "vm-sorry", "vm-sorry"},
    {Prompt::failed, "failed", "beeperr vm-pls-try-again", "beeperr vm-pls-try-again"},
};
static_assert(std::size(all_scripts) == static_cast<std::size_t>(Prompt::failed) + 1);

}  // namespace

std::span<const Script> scripts() { return all_scripts; }

}  // namespace isdnx::voicemail
