#include "tools/isdnx/output/list_writer.hpp"

#include <fmt/core.h>

#include "tools/control/protocol.hpp"
#include "tools/isdnx/output/render.hpp"

namespace isdnx::cli {
namespace {

// Columns are aligned within this many rows.
constexpr std::size_t page_rows = 10'000;

}  // namespace

ListWriter::ListWriter(std::vector<std::string> columns, Form form)
    : page_{std::move(columns)}, form_{form} {
  if (form_ == Form::csv) {
    fmt::print("{}", csv_line(control::Row(page_.columns.begin(), page_.columns.end())));
  }
}

void ListWriter::add(control::Row row) {
  if (form_ == Form::json) {
    fmt::print("{}\n  {}", count_ == 0 ? '[' : ',', control::to_json(page_.columns, row));
  } else if (form_ == Form::csv) {
    fmt::print("{}", csv_line(row));
  } else {
    if (page_.rows.size() == page_rows) {
      print_page();
    }
    page_.rows.push_back(std::move(row));
  }
  ++count_;
}

void ListWriter::finish(std::string_view when_empty) {
  if (form_ == Form::json) {
    fmt::print("{}]\n", count_ == 0 ? '[' : '\n');
  } else if (form_ == Form::table && count_ == 0) {
    fmt::print("{}\n", when_empty);
  } else if (form_ == Form::table) {
    print_page();
  }
}

void ListWriter::print_page() {
  fmt::print("{}", render(page_, wants_colour()));
  page_.rows.clear();
}

}  // namespace isdnx::cli
