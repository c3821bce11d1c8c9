#include <fmt/core.h>
#include <unistd.h>

#include <optional>

#include "tools/isdnx/commands/stored.hpp"
#include "tools/isdnx/output/progress_bar.hpp"

namespace isdnx::cli {
namespace {

using control::unless_empty;

Status finish_selection(ListWriter& list, const store::Selection& selection,
                        const Invocation& invocation) {
  list.finish("No records.");
  if (!invocation.request.has("limit") && selection.limit > 0 && list.count() == selection.limit) {
    fmt::print(stderr, "These are the latest {}; --limit 0 shows all.\n", selection.limit);
  }
  return Status::done;
}

Status show_records(Invocation& invocation) {
  const store::Selection selection = selection_of(invocation);
  store::Archive archive = open_archive(invocation);
  ListWriter list{{"start", "call", "calling", "called", "from", "to", "answered", "seconds",
                   "units", "cause", "reason"},
                  form_of(invocation)};
  // Rows that go to the terminal show the progress themselves.
  ProgressBar bar;
  const bool exporting = isatty(STDOUT_FILENO) == 0;
  std::optional<std::size_t> total;
  archive.calls(selection, [&](const store::CallRecord& call) {
    if (exporting && bar.is_due()) {
      total = total ? total : archive.count_calls(selection);
      bar.draw(static_cast<double>(list.count()) / static_cast<double>(*total),
               fmt::format("{} of {} records", list.count(), *total));
    }
    list.add({call.start, call.call, unless_empty(call.calling), unless_empty(call.called),
              unless_empty(call.from), unless_empty(call.to), call.answered, call.length,
              call.units, static_cast<int>(call.cause), name_of(call.cause)});
  });
  bar.clear();
  return finish_selection(list, selection, invocation);
}

Status show_mcid(Invocation& invocation) {
  const store::Selection selection = selection_of(invocation);
  const std::vector<store::McidRecord> records = open_archive(invocation).mcid(selection);
  ListWriter list{
      {"time", "calling", "called", "original_called", "redirecting", "calling_subaddress", "from"},
      form_of(invocation)};
  for (const store::McidRecord& record : records) {
    list.add({record.time, unless_empty(record.calling), unless_empty(record.called),
              unless_empty(record.original_called), unless_empty(record.redirecting),
              subaddress_cell(record.calling_subaddress), unless_empty(record.from)});
  }
  return finish_selection(list, selection, invocation);
}

}  // namespace

Command show_records_command() {
  return {"show records",
          "The records of ended calls, oldest first",
          selection_parameters(),
          {"show records --since 2h", "show records --number 9155501xx --csv > calls.csv"},
          show_records};
}

Command show_mcid_command() {
  return {"show mcid",
          "The calls that users have reported as malicious",
          selection_parameters(),
          {"show mcid --since today"},
          show_mcid};
}

}  // namespace isdnx::cli
