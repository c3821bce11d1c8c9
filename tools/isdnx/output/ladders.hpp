#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tools/trace/follower.hpp"

namespace isdnx::cli {

// Draws a ladder for each call, with a rail for each of its legs, and one for what happens on a
// line between calls. A ladder whose call goes on is taken up again under a new heading.
class Ladders {
 public:
  explicit Ladders(bool with_fields) : with_fields_{with_fields} {}

  std::string draw(const std::vector<trace::Entry>& entries);

 private:
  using Group = std::vector<const trace::Entry*>;

  struct Drawing {
    std::string title;
    std::optional<WallTime> start;
    std::vector<std::string> rails;
    // The leg of each rail but the second, which is the exchange.
    std::vector<std::weak_ptr<trace::Leg>> legs;
    bool concluded = false;

    // Adds the rail if it is new.
    std::size_t rail_of(const trace::Entry& entry);
  };

  std::shared_ptr<Drawing> drawing_for(const trace::Entry& first);
  std::string draw_group(const Group& group);

  bool with_fields_;
  std::map<std::weak_ptr<trace::Story>, std::shared_ptr<Drawing>, std::owner_less<>> calls_;
  std::shared_ptr<Drawing> latest_;
};

}  // namespace isdnx::cli
