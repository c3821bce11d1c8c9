#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace isdnx::call {

class Destination;

// Numbers and routes in a trie, so that a look-up costs the same however many there are.
// Both are written as in the settings: digits, x for any digit, and "+" first if international.
class Directory {
 public:
  struct Match {
    Destination* number = nullptr;  // of the longest configured number that the digits start with
    std::size_t length = 0;         // of that number
    Destination* route = nullptr;   // of the longest route that they start with
    std::size_t route_length = 0;
    bool open = false;  // more digits could match another number or route
  };

  void add_number(std::string_view pattern, Destination& destination);
  void add_route(std::string_view prefix, Destination& destination);

  Match find(std::string_view digits) const;

 private:
  static constexpr std::string_view symbols = "0123456789+x";

  struct Node {
    std::array<std::uint32_t, symbols.size()> next{};  // 0: none
    Destination* number = nullptr;
    Destination* route = nullptr;
  };

  Node& node_for(std::string_view pattern);
  void search(const Node& node, std::string_view digits, std::size_t depth, Match& match) const;

  std::vector<Node> nodes_{1};
};

}  // namespace isdnx::call
