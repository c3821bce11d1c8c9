#include "tools/isdnxd/metrics.hpp"

#include <fmt/core.h>
#include <netdb.h>

#include <cerrno>
#include <memory>
#include <system_error>

namespace isdnx::daemon {
namespace {

shim::Descriptor listen_on(const settings::Metrics& where) {
  const std::string failure =
      fmt::format("cannot serve metrics on {} port {}", where.address, where.port);
  const addrinfo wanted{.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (getaddrinfo(where.address.c_str(), std::to_string(where.port).c_str(), &wanted, &found) !=
      0) {
    throw std::runtime_error{failure};
  }
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> address{found, freeaddrinfo};
  shim::Descriptor listener{
      socket(address->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
  const int yes = 1;
  if (!listener || setsockopt(listener.get(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
      bind(listener.get(), address->ai_addr, address->ai_addrlen) != 0 ||
      listen(listener.get(), SOMAXCONN) != 0) {
    throw std::system_error{errno, std::generic_category(), failure};
  }
  return listener;
}

}  // namespace

MetricsServer::MetricsServer(hal::EventLoop& loop, JobRunner& jobs, const settings::Metrics& where)
    : jobs_{jobs},
      server_{
          loop, listen_on(where), "\r\n\r\n",
          [this](Server::ClientId client, std::string_view text) { on_request(client, text); }} {}

void MetricsServer::on_request(Server::ClientId client, std::string_view request) {
  if (!request.starts_with("GET /metrics ") && !request.starts_with("GET /metrics?")) {
    respond(client, "404 Not Found", "Only GET /metrics is served.\n");
    return;
  }
  const auto job = std::make_shared<Job>();
  job->request.command = "metrics";
  job->deliver = [this, client](const Reply& reply) {
    respond(client, reply.status == Status::done ? "200 OK" : "503 Service Unavailable",
            reply.message + '\n');
  };
  jobs_.submit(job);
}

void MetricsServer::respond(Server::ClientId client, std::string_view status,
                            std::string_view body) {
  server_.reply(client, fmt::format("HTTP/1.1 {}\r\nContent-Type: text/plain; version=0.0.4\r\n"
                                    "Content-Length: {}\r\nConnection: close\r\n\r\n{}",
                                    status, body.size(), body));
}

}  // namespace isdnx::daemon
