#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "tools/draft/from_cards.hpp"
#include "tools/draft/import.hpp"
#include "tools/isdnx/commands/problems.hpp"

namespace isdnx::cli {
namespace {

void write_new_file(const std::string& path, const std::string& text) {
  std::FILE* const file = std::fopen(path.c_str(), "wxe");
  if (file == nullptr && errno == EEXIST) {
    throw Failure{Status::failed, path + " exists already, and was left as it is"};
  }
  const bool written = file != nullptr && std::fputs(text.c_str(), file) >= 0;
  if (file == nullptr || std::fclose(file) != 0 || !written) {
    throw std::system_error{errno, std::generic_category(), "cannot write " + path};
  }
}

Status deliver_draft(const Invocation& invocation, const draft::Draft& made,
                     const std::string& path) {
  const std::string text = to_toml(made);
  print_warnings(made.notes);
  if (!path.empty()) {
    write_new_file(path, text);
  }
  if (invocation.json) {
    return invocation.print({{{"configuration", text}}, {problem_table(made.notes)}});
  }
  return invocation.print_document(
      path.empty() ? text
                   : fmt::format("Wrote {0}: {1}. Edit it, then run `isdnxd -c {0}`.\n", path,
                                 settings::summary(made.values)));
}

// Whether the file goes where the installed service reads it, also by the shell's ">".
bool is_for_the_service(const std::string& path) {
  std::error_code ignored;
  const auto destination = std::filesystem::weakly_canonical(
      std::filesystem::absolute(path.empty() ? "/proc/self/fd/1" : path), ignored);
  return destination.native().starts_with("/etc/");
}

Status run_init(Invocation& invocation) {
  const std::string path = invocation.request.text("file", "");
  draft::Draft made = draft::from_cards(
      invocation.request.has("virtual") ? std::vector<hal::CardSpan>{} : hal::card_spans());
  if (!made.values.spans.front().dahdi && !is_for_the_service(path)) {
    made.values.exchange.run_dir = "run";
    made.values.exchange.state_dir = "state";
    made.remarks.emplace("exchange",
                         "The two folders are beside this file, so that any user can run it. "
                         "Remove both lines for the installed service.");
  }
  return deliver_draft(invocation, made, path);
}

Status run_import(Invocation& invocation) {
  return deliver_draft(invocation, draft::import_files(invocation.request.all("file")), {});
}

}  // namespace

Command init_command() {
  return {"init",
          "Make a commented configuration for this machine's cards, or a virtual one",
          {{"FILE", "A new file to write; without one, it is printed", Arity::optional},
           {"--virtual", "Use virtual spans even if there are cards"}},
          {"init > isdnx.toml", "init --virtual lab.toml"},
          run_init};
}

Command import_command() {
  return {"import",
          "Print a configuration made from DAHDI's and Asterisk's, and list what is left out",
          {{"FILE", "system.conf, chan_dahdi.conf, or both", Arity::some}},
          {"import /etc/dahdi/system.conf /etc/asterisk/chan_dahdi.conf > isdnx.toml"},
          run_import};
}

}  // namespace isdnx::cli
