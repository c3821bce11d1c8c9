#include "services/settings/checks/checks.hpp"

namespace isdnx::settings {

void run_checks(const Settings& settings, const Value& file) {
  for (const auto check : {
           check_spans,
           check_socket_paths,
           check_numbers,
           check_prefixes,
           check_services,
           check_cugs,
           check_trunks,
           check_voicemail,
       }) {
    check(settings, file);
  }
}

}  // namespace isdnx::settings
