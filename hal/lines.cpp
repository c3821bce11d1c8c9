#include "hal/lines.hpp"

#include <deque>

#include "hal/dahdi/dahdi_back_end.hpp"
#include "hal/media/media.hpp"
#include "hal/open_line.hpp"
#include "hal/virtual/virtual_back_end.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

struct Lines::Parts {
  Parts(EventLoop& signalling, const LinesOptions& options, Reporter& reporter)
      : run_dir(options.run_dir),
        media(signalling, std::make_shared<ToneZone>(options.tone_zone), options.realtime_priority),
        surroundings{signalling, media, reporter} {
    for (unsigned count = 0; count < options.line_threads; ++count) {
      line_threads.emplace_back("isdnx-line", options.realtime_priority);
    }
  }

  Worker* next_line_thread() {
    return line_threads.empty() ? nullptr : &line_threads[opened++ % line_threads.size()];
  }

  Worker& cards_thread() {
    if (!cards) {
      cards = std::make_unique<Worker>("isdnx-cards");
    }
    return *cards;
  }

  std::filesystem::path run_dir;
  Media media;
  LineSurroundings surroundings;
  std::deque<Worker> line_threads;
  std::size_t opened = 0;
  std::unique_ptr<Worker> cards;
};

Lines::Lines(EventLoop& signalling, const LinesOptions& options, Reporter& reporter)
    : parts_(std::make_unique<Parts>(signalling, options, reporter)) {}

Lines::~Lines() = default;

std::unique_ptr<Line> Lines::open(const SpanDescription& description) {
  auto line =
      std::make_unique<OpenLine>(parts_->surroundings, parts_->next_line_thread(), description);
  if (description.dahdi) {
    line->start(std::make_unique<DahdiBackEnd>(description, parts_->cards_thread(),
                                               parts_->media.thread()));
  } else {
    line->start(std::make_unique<VirtualBackEnd>(parts_->run_dir, description, line->counters()));
  }
  return line;
}

void Lines::set_tap(Tap* tap) { parts_->surroundings.tap = tap; }

void Lines::set_tone_zone(std::string_view zone) {
  parts_->media.set_zone(std::make_shared<ToneZone>(zone));
}

}  // namespace isdnx::hal
