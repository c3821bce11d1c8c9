#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include "tools/control/reply.hpp"
#include "tools/control/request.hpp"

namespace isdnx::control {

// A client connects to the stream socket, sends its request as one line of JSON, and reads one line
// of JSON in reply. The daemon then closes the connection.
inline std::string socket_path(const std::string& run_dir) { return run_dir + "/control"; }

inline constexpr std::size_t longest_request = 4096;
inline constexpr std::size_t most_clients = 64;
// For a client to send its request, and again to take its reply.
inline constexpr std::chrono::seconds client_patience{10};

std::string encode(const Request& request);
std::string encode(const Reply& reply);

// Each throws a Failure for anything else.
Request decode_request(std::string_view line);
Reply decode_reply(std::string_view line);

// What `--json` prints, in ASCII: a whole reply, and one row of a list.
std::string to_json(const Reply& reply);
std::string to_json(const std::vector<std::string>& columns, const Row& row);

}  // namespace isdnx::control
