#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/isdnx/command.hpp"
#include "tools/isdnx/output/ladders.hpp"
#include "tools/isdnx/output/list_writer.hpp"
#include "tools/trace/follower.hpp"

namespace isdnx::cli {

// The options that `trace` and `decode` share, and the frames that they ask for.
std::vector<Parameter> with_frame_options(std::vector<Parameter> own);
trace::Filter filter_of(const Request& request);

// A message's fields in JSON, and for people its layers with every element.
std::vector<control::Fact> message_facts(const trace::Reading& reading);
std::string layers_in_words(const trace::Reading& reading, std::string_view indent);

// Prints frames as they come: as lines, as ladders, or as a list in JSON.
class FramePrinter {
 public:
  explicit FramePrinter(const Invocation& invocation);

  void print(std::vector<trace::Entry> entries);
  void finish(std::string_view when_empty);

 private:
  void print_line(const trace::Entry& entry) const;

  bool with_routine_;
  bool verbose_;
  bool colour_;
  std::optional<ListWriter> list_;
  std::optional<Ladders> ladders_;
  std::size_t name_width_ = 0;
  std::size_t call_width_ = 0;
  std::size_t printed_ = 0;
};

}  // namespace isdnx::cli
