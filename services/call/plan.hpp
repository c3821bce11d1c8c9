#pragma once

#include <memory>
#include <vector>

#include "services/call/directory.hpp"
#include "services/call/leg.hpp"
#include "services/call/numbering.hpp"
#include "services/settings/settings.hpp"

namespace isdnx::call {

// What the digits dialled so far come to.
struct Analysis {
  enum class Result : Octet {
    number,       // a configured number: complete
    route,        // only a route matches, so the length is unknown
    incomplete,   // the start of a number or route
    unallocated,  // no more digits can help
    invalid,      // too long, or not digits
  };

  Result result = Result::incomplete;
  Number number;  // national or international
  Destination* destination = nullptr;
  bool settled = false;  // more digits cannot change the destination
};

// One reading of the settings, and where it sends each number. It never changes once in use. A call
// keeps the plan that it began with, so a reload leaves it alone.
class Plan {
 public:
  explicit Plan(std::shared_ptr<const settings::Settings> settings)
      : settings_{std::move(settings)}, numbering_{settings_->exchange} {}

  void add(std::unique_ptr<Destination> destination, const std::vector<std::string>& numbers,
           const std::vector<std::string>& routes);
  // A service of the exchange, such as 069, which is dialled with no prefix in any plan.
  void add_short_code(std::unique_ptr<Destination> destination, std::string_view code);

  // `origin` keeps the default route from sending a call back to where it came from.
  Analysis analyse(const Number& dialled, const Party& origin = {}) const;

  const settings::Settings& settings() const { return *settings_; }
  const Numbering& numbering() const { return numbering_; }

 private:
  Analysis look_up(const Number& called, const Party& origin) const;

  std::shared_ptr<const settings::Settings> settings_;
  Numbering numbering_;
  std::vector<std::unique_ptr<Destination>> destinations_;
  Directory directory_;
  Directory short_codes_;
};

}  // namespace isdnx::call
