#include "tools/isdnxd/control_socket.hpp"

#include <fmt/core.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "tools/control/client.hpp"
#include "tools/control/protocol.hpp"
#include "tools/isdnxd/process.hpp"

namespace isdnx::daemon {
namespace {

// Scripts wait for the name to appear, so the socket gets it only once it listens.
shim::Descriptor listen_at(const std::string& path) {
  const std::string early = path.substr(0, path.size() - 1) + '~';
  const sockaddr_un address = control::address_of(early);
  shim::Descriptor listener{socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
  unlink(early.c_str());
  if (!listener ||
      bind(listener.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 ||
      listen(listener.get(), SOMAXCONN) != 0 || std::rename(early.c_str(), path.c_str()) != 0) {
    throw std::system_error{errno, std::generic_category(), "cannot create the socket " + path};
  }
  return listener;
}

}  // namespace

ControlSocket::ControlSocket(hal::EventLoop& loop, JobRunner& jobs, const std::string& run_dir,
                             std::string config_path)
    : jobs_{jobs},
      path_{control::socket_path(run_dir)},
      config_path_{std::move(config_path)},
      server_{loop, listen_at(path_), "\n", [this](Server::ClientId client, std::string_view line) {
                on_request(client, line);
              }} {}

ControlSocket::~ControlSocket() { unlink(path_.c_str()); }

void ControlSocket::reload() {
  start({"reload"}, [](const Reply& /*logged*/) {});
}

void ControlSocket::on_request(Server::ClientId client, std::string_view line) {
  const auto deliver = [this, client](const Reply& reply) {
    server_.reply(client, control::encode(reply));
  };
  try {
    if (!line.ends_with('\n')) {
      throw Failure{Status::usage,
                    fmt::format("a request is at most {} bytes", control::longest_request)};
    }
    start(control::decode_request(line), deliver);
  } catch (const Failure& failure) {
    deliver(Reply::from(failure));
  }
}

void ControlSocket::start(control::Request request, std::function<void(const Reply&)> deliver) {
  const auto job = std::make_shared<Job>();
  job->request = std::move(request);
  job->deliver = std::move(deliver);
  if (job->request.command == "reload") {
    job->path = config_path_;
    job->file = std::make_shared<settings::Loaded>(settings::load_file(config_path_));
    return_free_memory();
  }
  jobs_.submit(job);
}

}  // namespace isdnx::daemon
