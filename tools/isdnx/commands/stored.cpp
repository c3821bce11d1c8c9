#include "tools/isdnx/commands/stored.hpp"

#include <fmt/core.h>

#include "services/store/sqlite/schema.hpp"
#include "tools/control/client.hpp"
#include "tools/isdnx/arguments.hpp"

namespace isdnx::cli {
namespace {

constexpr std::size_t usual_limit = 100;

}  // namespace

store::Archive open_archive(Invocation& invocation) {
  try {
    invocation.ask({"flush"});
  } catch (const control::NotRunning&) {
    // Then nothing waits to be written.
  } catch (const Failure& failure) {
    if (failure.status == Status::usage) {
      throw;
    }
    fmt::print(stderr, "isdnx: the latest records may be missing: {}\n", failure.what());
  }
  return store::Archive{store::database_path(invocation.exchange().state_dir)};
}

std::vector<Parameter> selection_parameters() {
  return {
      {"--since WHEN", "From 2025-03-01, \"2025-03-01 14:30\", today, or 90s, 15m, 2h, 7d ago"},
      {"--number NUMBER", "Only those from or to this number; x is any digit"},
      {"--limit N", "The latest N, or with 0 all; 100 unless --since or --csv is given"},
      {"--csv", "Print CSV"},
  };
}

store::Selection selection_of(Invocation& invocation) {
  const Request& request = invocation.request;
  const bool wants_all = request.has("since") || request.has("csv");
  store::Selection selection;
  selection.limit = request.whole("limit", 0, UINT32_MAX, wants_all ? 0 : usual_limit);
  if (request.has("since")) {
    selection.since = parse_time(request.text("since"), std::chrono::system_clock::now());
  }
  if (request.has("number")) {
    selection.number = parse_number(request.text("number"), invocation.exchange());
  }
  return selection;
}

ListWriter::Form form_of(const Invocation& invocation) {
  const bool csv = invocation.request.has("csv");
  if (csv && invocation.json) {
    throw Failure{Status::usage, "choose one of --csv and --json"};
  }
  if (csv) {
    return ListWriter::Form::csv;
  }
  return invocation.json ? ListWriter::Form::json : ListWriter::Form::table;
}

Cell subaddress_cell(const Subaddress& subaddress) {
  if (subaddress.empty()) {
    return {};
  }
  const std::string_view keyed = as_text(subaddress).substr(1);
  return printable(keyed) == keyed ? std::string{keyed} : to_hex(subaddress);
}

}  // namespace isdnx::cli
