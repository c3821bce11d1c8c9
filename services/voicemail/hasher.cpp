#include "services/voicemail/hasher.hpp"

namespace isdnx::voicemail {

void Hasher::ask(const Task& task, Request& request) {
  request.unlink();
  request.task_ = task;
  waiting_.push_back(request);
  start_next();
}

void Hasher::start_next() {
  if (!busy_ && !waiting_.empty()) {
    busy_ = true;
    started_.splice(started_.end(), waiting_, waiting_.begin());
    start(started_.front().task_);
  }
}

void Hasher::finish(const store::PinHash& hash) {
  busy_ = false;
  if (!started_.empty()) {
    Request& request = started_.front();
    request.unlink();
    request.on_done_(hash);
  }
  start_next();
}

}  // namespace isdnx::voicemail
