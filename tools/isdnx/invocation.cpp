#include "tools/isdnx/invocation.hpp"

#include <fmt/core.h>

#include "tools/control/client.hpp"
#include "tools/control/protocol.hpp"
#include "tools/isdnx/command.hpp"
#include "tools/isdnx/output/render.hpp"

namespace isdnx::cli {

const settings::Loaded& Invocation::loaded() {
  if (!loaded_) {
    loaded_ = settings::load_file(config_path);
  }
  return *loaded_;
}

const settings::Settings& Invocation::settings() {
  const settings::Loaded& file = loaded();
  if (!file.settings) {
    throw Failure{Status::usage, to_string(file.problems)};
  }
  return *file.settings;
}

const settings::Exchange& Invocation::exchange() {
  const settings::Loaded& file = loaded();
  return file.exchange ? *file.exchange : settings().exchange;
}

Reply Invocation::ask(const Request& question) {
  try {
    Reply reply = control::ask(exchange().run_dir, question);
    if (reply.status != Status::done) {
      throw Failure{reply.status, reply.message};
    }
    return reply;
  } catch (const control::NotRunning&) {
    settings();  // a wrong file is the likelier cause
    throw;
  }
}

Status Invocation::print(const Reply& reply) const {
  if (reply.status != Status::done) {
    // Lines about the file start with its name, as editors expect.
    const bool about_file = reply.message.find(": error: ") != std::string::npos;
    fmt::print(stderr, "{}{}\n", about_file ? "" : "isdnx: ", harmless_lines(reply.message));
  }
  if (json) {
    fmt::print("{}\n", control::to_json(reply));
  } else if (reply.status == Status::done) {
    fmt::print("{}", render(reply, wants_colour()));
  }
  return reply.status;
}

Status Invocation::print_document(const std::string& text) const {
  fmt::print("{}", json ? control::to_json(Reply::saying(text)) + '\n' : text);
  return Status::done;
}

Status ask_daemon(Invocation& invocation) {
  return invocation.print(invocation.ask(invocation.request));
}

}  // namespace isdnx::cli
