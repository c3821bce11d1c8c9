#include "services/call/directory.hpp"

#include <algorithm>

namespace isdnx::call {

Directory::Node& Directory::node_for(std::string_view pattern) {
  std::uint32_t at = 0;
  for (const char symbol : pattern) {
    const std::size_t branch = symbols.find(symbol);
    if (nodes_[at].next.at(branch) == 0) {
      nodes_[at].next[branch] = nodes_.size();
      nodes_.emplace_back();
    }
    at = nodes_[at].next[branch];
  }
  return nodes_[at];
}

void Directory::add_number(std::string_view pattern, Destination& destination) {
  node_for(pattern).number = &destination;
}

void Directory::add_route(std::string_view prefix, Destination& destination) {
  node_for(prefix).route = &destination;
}

// A digit is tried before x, so that of two equally long matches the more exact one stays.
void Directory::search(const Node& node, std::string_view digits, std::size_t depth,
                       Match& match) const {
  if (node.number != nullptr && depth > match.length) {
    match.number = node.number;
    match.length = depth;
  }
  if (node.route != nullptr && (match.route == nullptr || depth > match.route_length)) {
    match.route = node.route;
    match.route_length = depth;
  }
  if (depth == digits.size()) {
    match.open |= std::any_of(node.next.begin(), node.next.end(), [](auto at) { return at != 0; });
    return;
  }
  const auto follow = [&](char symbol) {
    if (const std::uint32_t next = node.next[symbols.find(symbol)]; next != 0) {
      search(nodes_[next], digits, depth + 1, match);
    }
  };
  if (digits[depth] == '+') {
    follow('+');
  } else if (digits[depth] >= '0' && digits[depth] <= '9') {
    follow(digits[depth]);
    follow('x');
  }
}

Directory::Match Directory::find(std::string_view digits) const {
  Match match;
  search(nodes_.front(), digits, 0, match);
  return match;
}

}  // namespace isdnx::call
