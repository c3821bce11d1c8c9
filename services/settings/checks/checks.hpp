#pragma once

#include "services/settings/file/value.hpp"
#include "services/settings/settings.hpp"

namespace isdnx::settings {

// What no single key can tell. A check blames a place, as in `file["trunk"][position]["spans"]`;
// lists have the file's positions. A value that could not be read has its default.
void run_checks(const Settings& settings, const Value& file);

void check_spans(const Settings& settings, const Value& file);
void check_socket_paths(const Settings& settings, const Value& file);
void check_numbers(const Settings& settings, const Value& file);
void check_prefixes(const Settings& settings, const Value& file);
void check_services(const Settings& settings, const Value& file);
void check_cugs(const Settings& settings, const Value& file);
void check_trunks(const Settings& settings, const Value& file);
void check_voicemail(const Settings& settings, const Value& file);

// Blames each of `patterns` that stands for none of the subscriber's numbers.
void check_owned(const std::vector<std::string>& patterns, const Subscriber& subscriber,
                 const Value& place);

}  // namespace isdnx::settings
