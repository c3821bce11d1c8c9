#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "services/settings/load.hpp"
#include "services/store/store.hpp"
#include "tools/control/reply.hpp"
#include "tools/control/request.hpp"

namespace isdnx::daemon {

using control::Cell;
using control::Failure;
using control::Reply;
using control::Status;
using control::Table;

class Plant;
struct Job;

// A row of the table of commands.
struct Handler {
  std::string_view command;
  // On the signalling thread, so it must be quick. What it throws becomes the reply.
  void (*run)(Plant& plant, Job& job);
};

const Handler* find_handler(std::string_view command);

// A command on its way from the housekeeping thread to the signalling thread and back.
struct Job {
  control::Request request;
  Reply reply;
  // Set by a handler with much to write: it makes the reply on the housekeeping thread, from what
  // it has captured.
  std::function<Reply()> compose;
  // Holds the reply back until this write is on disk; if it fails, so does the command.
  std::function<store::Completion&()> await_store;

  // For a reload: the file, which the housekeeping thread has read.
  std::string path;
  std::shared_ptr<settings::Loaded> file;

  std::function<void(const Reply&)> deliver;  // on the housekeeping thread
};

}  // namespace isdnx::daemon
