#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "services/settings/words.hpp"
#include "tools/isdnx/output/frame_printer.hpp"
#include "tools/trace/capture_reader.hpp"
#include "tools/trace/pasted.hpp"

namespace isdnx::cli {
namespace {

using MaybeProtocol = std::optional<trace::Protocol>;

// In any case, and with or without the dot of "Q.931".
MaybeProtocol typed_protocol(std::string word) {
  std::erase(word, '.');
  const auto* const found = std::ranges::find_if(
      trace::protocol_names,
      [&word](std::string_view name) { return settings::same_word(name, word); });
  return found == trace::protocol_names.end() ? std::nullopt : trace::protocol_named(*found);
}

bool is_input_file(const std::string& word) {
  std::error_code ignored;
  return word == "-" || std::filesystem::exists(word, ignored);
}

Status decode_message(const Invocation& invocation, const trace::Frame& frame) {
  const trace::Reading reading = read_frame(frame);
  const std::optional<std::string>& fault = reading.message().fault;
  Reply reply;
  if (invocation.json) {
    reply.facts = message_facts(reading);
  } else if (!reading.message().message.empty()) {
    fmt::print("{}", layers_in_words(reading, {}));
    std::fflush(stdout);
  }
  if (fault) {
    reply.status = Status::failed;
    reply.message = fmt::format("the {} message is faulty: {}",
                                name_of(reading.layers.back().protocol), *fault);
  }
  return invocation.print(reply);
}

Status decode_text(const Invocation& invocation, std::string_view text, trace::Protocol protocol) {
  std::vector<trace::Frame> frames;
  try {
    frames = trace::frames_in(text, protocol);
  } catch (const std::invalid_argument& error) {
    throw Failure{Status::usage, error.what()};
  }
  if (frames.size() == 1) {
    return decode_message(invocation, frames.front());
  }
  trace::Follower follower{filter_of(invocation.request)};
  for (trace::Frame& frame : frames) {
    follower.add(std::move(frame));
  }
  FramePrinter printer{invocation};
  printer.print(follower.take());
  printer.finish("No such frames.");
  return Status::done;
}

Status decode_capture(const Invocation& invocation, std::string_view magic, std::istream& rest,
                      MaybeProtocol protocol) {
  constexpr std::uint64_t frames_at_a_time = 20'000;
  trace::Follower follower{filter_of(invocation.request)};
  FramePrinter printer{invocation};
  std::uint64_t frames = 0;
  std::string remark;
  Status status = Status::done;
  try {
    const std::uint64_t skipped =
        trace::read_capture(magic, rest, protocol, [&](trace::Frame frame) {
          follower.add(std::move(frame));
          if (++frames % frames_at_a_time == 0) {
            printer.print(follower.take());
          }
        });
    remark = skipped == 0 ? "" : fmt::format("packets without LAPD, MTP or M3UA: {}", skipped);
  } catch (const std::runtime_error& error) {
    remark = error.what();
    status = Status::failed;
  }
  printer.print(follower.take());
  printer.finish(status == Status::done ? "No such frames." : "");
  std::fflush(stdout);
  if (!remark.empty()) {
    fmt::print(stderr, "isdnx: {}\n", remark);
  }
  return status;
}

std::string read_up_to(std::istream& in, std::size_t most) {
  std::string text;
  for (char letter = 0; text.size() < most && in.get(letter);) {
    text.push_back(letter);
  }
  return text;
}

Status decode_file(const Invocation& invocation, const std::string& path, MaybeProtocol protocol) {
  constexpr std::size_t longest_text = 64 << 20;
  std::ifstream file;
  if (path != "-") {
    file.open(path, std::ios::binary);
  } else if (isatty(STDIN_FILENO) != 0) {
    fmt::print(stderr, "Paste the octets, and end with Ctrl-D.\n");
  }
  std::istream& in = path == "-" ? std::cin : file;
  const std::string magic = read_up_to(in, trace::magic_size);
  if (path != "-" && (!file.is_open() || file.bad())) {
    throw std::system_error{errno, std::generic_category(), "cannot read " + path};
  }
  if (trace::is_capture(magic)) {
    return decode_capture(invocation, magic, in, protocol);
  }
  if (magic.starts_with("\x1F\x8B")) {
    throw Failure{Status::usage,
                  fmt::format("use `zcat {} | isdnx decode -`: it is compressed", path)};
  }
  if (!protocol) {
    throw Failure{
        Status::usage,
        fmt::format("{0} is neither pcap nor pcapng; if it is text, name its protocol, as "
                    "in `isdnx decode q931 {0}`",
                    path)};
  }
  const std::string text = magic + read_up_to(in, longest_text);
  if (text.size() > longest_text) {
    throw Failure{Status::usage, fmt::format("{} is longer than 64 MiB", path)};
  }
  return decode_text(invocation, text, *protocol);
}

Status run_decode(Invocation& invocation) {
  const std::string& what = invocation.request.text("what");
  const std::vector<std::string>& input = invocation.request.all("hex");
  const MaybeProtocol protocol = typed_protocol(what);
  if (!protocol) {
    if (!input.empty() || !is_input_file(what)) {
      throw Failure{Status::usage,
                    fmt::format("{} is not a protocol{}; {}", settings::in_quotes(what),
                                input.empty() ? " or a file" : "",
                                settings::suggest(what, {trace::protocol_names.begin(),
                                                         trace::protocol_names.end()}))};
    }
    return decode_file(invocation, what, std::nullopt);
  }
  if (input.empty() || (input.size() == 1 && is_input_file(input.front()))) {
    return decode_file(invocation, input.empty() ? "-" : input.front(), protocol);
  }
  return decode_text(invocation, fmt::to_string(fmt::join(input, " ")), *protocol);
}

}  // namespace

Command decode_command() {
  return {
      "decode",
      "Put a message or a capture file into words; needs no daemon",
      with_frame_options(
          {{"WHAT",
            "q931, isup, lapd, mtp2, mtp3 or m3ua; or a pcap or pcapng file",
            Arity::one,
            {trace::protocol_names.begin(), trace::protocol_names.end()}},
           {"HEX", "The octets, or a file with them or with a libpri log; else standard input",
            Arity::any}}),
      {"decode q931 08 02 80 41 45 08 02 82 91", "decode isup 44000c0200028483",
       "decode q931 /var/log/asterisk/full --ladder", "decode office.pcapng --number 915550200"},
      run_decode};
}

}  // namespace isdnx::cli
