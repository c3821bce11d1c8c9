#pragma once

#include <boost/container/static_vector.hpp>
#include <memory>
#include <string_view>

#include "services/store/registration.hpp"

namespace isdnx::store {

// Every registration, in memory. A pointer into it holds until the next change.
class Registrations {
 public:
  // One for all basic services, and one for each.
  using Found = boost::container::static_vector<const Registration*, 17>;

  Registrations();
  ~Registrations();

  // The one that acts on such a call: for its teleservice, else its bearer service, else for all.
  const Registration* find(std::string_view number, Kind kind,
                           settings::BasicServices of_call) const;
  // Whatever their basic service; the one for all comes first.
  Found find_all(std::string_view number, Kind kind) const;
  // The next number, in order, that has any. Empty after the last.
  Digits number_after(std::string_view number) const;

  // In both, a key for all basic services also removes the registrations for single ones.
  void put(const Registration& registration);
  void erase(const RegistrationKey& key);

 private:
  struct Index;
  std::unique_ptr<Index> index_;
};

}  // namespace isdnx::store
