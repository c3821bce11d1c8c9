#pragma once

#include <string>

#include "services/store/sqlite/archive.hpp"
#include "tools/isdnx/command.hpp"
#include "tools/isdnx/output/list_writer.hpp"

namespace isdnx::cli {

// The database, with all that a running daemon has been given so far.
store::Archive open_archive(Invocation& invocation);

// --since, --number, --limit and --csv, and what they were set to.
std::vector<Parameter> selection_parameters();
store::Selection selection_of(Invocation& invocation);
ListWriter::Form form_of(const Invocation& invocation);

// A subaddress as it was keyed, or else in hexadecimal.
Cell subaddress_cell(const Subaddress& subaddress);

}  // namespace isdnx::cli
