#include "tools/control/request.hpp"

#include <fmt/format.h>

#include <charconv>

#include "stack/core/octets.hpp"
#include "tools/control/reply.hpp"

namespace isdnx::control {
namespace {

std::uint64_t to_whole(const std::string& given, std::string_view name, std::uint64_t least,
                       std::uint64_t most) {
  std::uint64_t number = 0;
  const char* const end = given.data() + given.size();
  const auto result = std::from_chars(given.data(), end, number);
  if (result.ec != std::errc{} || result.ptr != end || number < least || number > most) {
    const bool is_open =
        most >= UINT32_MAX && result.ec != std::errc::result_out_of_range && number <= most;
    throw Failure{Status::usage,
                  fmt::format("the {} must be a whole number from {} {}, not \"{}\"", name, least,
                              is_open ? "up" : fmt::format("to {}", most), printable(given))};
  }
  return number;
}

}  // namespace

std::vector<unsigned> parse_ranges(const std::string& text, std::string_view name, unsigned least,
                                   unsigned most) {
  std::vector<unsigned> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::string range = text.substr(start, text.find(',', start) - start);
    const std::size_t dash = range.find('-');
    const unsigned first = to_whole(range.substr(0, dash), name, least, most);
    const unsigned last =
        dash == std::string::npos ? first : to_whole(range.substr(dash + 1), name, least, most);
    if (last < first) {
      throw Failure{Status::usage, fmt::format("the range {} runs backwards", range)};
    }
    for (unsigned number = first; number <= last; ++number) {
      numbers.push_back(number);
    }
    start += range.size() + 1;
  }
  return numbers;
}

const std::vector<std::string>& Request::all(std::string_view name) const {
  static const std::vector<std::string> none;
  const auto found = arguments.find(name);
  return found == arguments.end() ? none : found->second;
}

const std::string& Request::text(std::string_view name) const {
  const std::vector<std::string>& values = all(name);
  if (values.empty()) {
    throw Failure{Status::usage, fmt::format("the {} is missing", name)};
  }
  return values.front();
}

std::string Request::text(std::string_view name, std::string_view otherwise) const {
  return has(name) ? text(name) : std::string{otherwise};
}

std::uint64_t Request::whole(std::string_view name, std::uint64_t least, std::uint64_t most) const {
  return to_whole(text(name), name, least, most);
}

std::vector<unsigned> Request::ranges(std::string_view name, unsigned least, unsigned most) const {
  std::vector<unsigned> numbers;
  for (const std::string& value : all(name)) {
    const std::vector<unsigned> more = parse_ranges(value, name, least, most);
    numbers.insert(numbers.end(), more.begin(), more.end());
  }
  return numbers;
}

std::uint64_t Request::whole(std::string_view name, std::uint64_t least, std::uint64_t most,
                             std::uint64_t otherwise) const {
  return has(name) ? whole(name, least, most) : otherwise;
}

}  // namespace isdnx::control
