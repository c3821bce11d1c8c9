#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace isdnx::control {

// A command as it was typed. The argument NUMBER has the name "number", and --limit has "limit".
// What is wrong with one is thrown as a Failure of usage.
struct Request {
  std::string command;  // "forward set"
  std::map<std::string, std::vector<std::string>, std::less<>> arguments;

  bool has(std::string_view name) const { return arguments.contains(name); }
  const std::vector<std::string>& all(std::string_view name) const;
  const std::string& text(std::string_view name) const;
  std::string text(std::string_view name, std::string_view otherwise) const;
  std::uint64_t whole(std::string_view name, std::uint64_t least, std::uint64_t most) const;
  std::uint64_t whole(std::string_view name, std::uint64_t least, std::uint64_t most,
                      std::uint64_t otherwise) const;
  // Every number of "1 3,5 10-15".
  std::vector<unsigned> ranges(std::string_view name, unsigned least, unsigned most) const;

  bool operator==(const Request&) const = default;
};

// Every number of "3,5,10-15". `name` is what a Failure calls one of them.
std::vector<unsigned> parse_ranges(const std::string& text, std::string_view name, unsigned least,
                                   unsigned most);

}  // namespace isdnx::control
