#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>
#include <thread>

#include "tools/isdnx/commands/test_lines.hpp"
#include "tools/isdnx/output/frame_printer.hpp"
#include "tools/isdnx/output/render.hpp"
#include "tools/trace/capture_writer.hpp"
#include "tools/trace/pasted.hpp"

namespace isdnx::cli {
namespace {

std::string text_or_empty(const Cell& cell) { return cell == Cell{} ? "" : to_text(cell); }

// A row of the daemon's "frames": a frame, or without a protocol the word that a leg is of a call.
void follow_row(const Table& table, const control::Row& row, trace::Follower& follower) {
  const auto text = [&](std::string_view column) { return text_or_empty(table.at(row, column)); };
  const auto number = [&](std::string_view column) { return to_integer(table.at(row, column)); };
  const bool ours = table.at(row, "ours") == Cell{true};
  if (const auto protocol = trace::protocol_named(text("protocol"))) {
    follower.add({*protocol, trace::octets_in(text("data")),
                  ours ? trace::Direction::sent : trace::Direction::received,
                  WallTime{Duration{number("time")}}, text("line"), text("trunk")});
  } else {
    follower.join({text("line"), static_cast<std::uint16_t>(number("reference")), ours,
                   static_cast<Octet>(number("tei"))},
                  number("call"), text("data"));
  }
}

// The daemon's frames, from the oldest that it has kept.
class FrameFeed {
 public:
  explicit FrameFeed(Invocation& invocation) : invocation_{invocation} {
    trace::Filter filter = filter_of(invocation.request);
    question_.arguments["span"] = invocation.request.all("span");
    if (filter.whole_calls || !filter.number.empty()) {
      question_.arguments["everywhere"];
    }
    const Reply reply = fetch();
    const auto* const lines = std::get_if<Cell::List>(&reply.fact("lines").value);
    filter.lines = lines != nullptr ? *lines : Cell::List{};
    follower_ = trace::Follower{std::move(filter)};
    follow(reply);
  }

  std::vector<trace::Entry> take() { return follower_.take(); }

  // Returns how many frames there were.
  std::size_t poll() {
    const Reply reply = fetch();
    if (const std::int64_t missed = to_integer(reply.fact("missed")); missed > 0) {
      fmt::print(stderr, "isdnx: {} frames came too fast, and are missing\n", missed);
    }
    return follow(reply);
  }

 private:
  Reply fetch() {
    Reply reply = invocation_.ask(question_);
    question_.arguments["after"] = {to_text(reply.fact("latest"))};
    return reply;
  }

  std::size_t follow(const Reply& reply) {
    const Table& table = reply.tables.at(0);
    for (const control::Row& row : table.rows) {
      follow_row(table, row, follower_);
    }
    return table.rows.size();
  }

  Invocation& invocation_;
  Request question_{"frames"};
  trace::Follower follower_{{}};
};

// The screen, and the capture file if there is one.
class TraceOutput {
 public:
  explicit TraceOutput(const Invocation& invocation)
      : path_{invocation.request.text("pcap", "")}, out_{path_ == "-" ? std::cout : file_} {
    if (path_ != "-") {
      printer_.emplace(invocation);
    } else if (invocation.json) {
      throw Failure{Status::usage, "choose one of --pcap - and --json"};
    }
    if (invocation.request.has("pcap")) {
      if (path_ != "-") {
        file_.open(path_, std::ios::binary);
      }
      capture_.emplace(out_);
      flush();
    }
  }

  void add(std::vector<trace::Entry> entries) {
    if (capture_) {
      for (const trace::Entry& entry : entries) {
        capture_->write(entry.frame);
      }
      flush();
    }
    if (printer_) {
      printer_->print(std::move(entries));
    }
  }

  void finish(std::string_view when_empty) {
    if (printer_) {
      printer_->finish(when_empty);
    }
  }

 private:
  void flush() {
    if (!out_.flush()) {
      throw std::system_error{errno, std::generic_category(), "cannot write " + path_};
    }
  }

  std::string path_;
  std::ofstream file_;
  std::ostream& out_;
  std::optional<trace::CaptureWriter> capture_;
  std::optional<FramePrinter> printer_;
};

// Asks once more after the interrupt, so that nothing from before it is left out.
void trace_live(FrameFeed& feed, TraceOutput& output) {
  constexpr std::size_t busy = 256;
  constexpr std::chrono::milliseconds pause{50};
  for (bool last = false; !last;) {
    last = is_interrupted() || std::ferror(stdout) != 0;
    const std::size_t count = feed.poll();
    output.add(feed.take());
    if (count < busy && !last) {
      std::this_thread::sleep_for(pause);
    }
  }
}

Status run_trace(Invocation& invocation) {
  const bool is_live = !invocation.request.has("last");
  if (is_live) {
    is_interrupted();
  }
  FrameFeed feed{invocation};
  TraceOutput output{invocation};
  // A live trace reads the past too, to know the calls in progress.
  std::vector<trace::Entry> past = feed.take();
  if (!is_live) {
    output.add(std::move(past));
    output.finish("No such frames have been kept.");
    return Status::done;
  }
  const std::vector<std::string>& spans = invocation.request.all("span");
  fmt::print(stderr, "Tracing {}; Ctrl-C ends it.\n",
             spans.empty() ? "every span" : fmt::to_string(fmt::join(spans, ", ")));
  try {
    trace_live(feed, output);
  } catch (const std::runtime_error& error) {
    output.finish({});
    fmt::print(stderr, "isdnx: {}\n", harmless_lines(error.what()));
    return Status::failed;
  }
  output.finish({});
  return Status::done;
}

}  // namespace

Command trace_command() {
  return {"trace",
          "Show the signalling in words, live or of the recent past",
          with_frame_options(
              {{"SPAN", "Only these spans, trunks or subscribers", Arity::any},
               {"--last", "Show the last few thousand frames, and end"},
               {"--pcap FILE", "Write the frames for Wireshark too; - is standard output"}}),
          {"trace office", "trace --last --ladder --number 915550200",
           "trace madrid --pcap madrid.pcapng", "trace --pcap - | wireshark -k -i -"},
          run_trace};
}

}  // namespace isdnx::cli
