#include "services/store/registrations.hpp"

#include <boost/intrusive/set.hpp>
#include <tuple>

#include "stack/core/pooled.hpp"

namespace isdnx::store {

struct Registrations::Index {
  struct Node : Pooled, boost::intrusive::set_base_hook<> {
    Registration registration;
  };
  struct KeyOf {
    using type = std::tuple<std::string_view, Kind, std::optional<settings::BasicService>>;
    type operator()(const Node& node) const {
      const RegistrationKey& key = node.registration.key;
      return {key.number, key.kind, key.basic_service};
    }
  };

  ~Index() { nodes.clear_and_dispose(std::default_delete<Node>{}); }

  boost::intrusive::set<Node, boost::intrusive::key_of_value<KeyOf>> nodes;
};

Registrations::Registrations() : index_{std::make_unique<Index>()} {}
Registrations::~Registrations() = default;

const Registration* Registrations::find(std::string_view number, Kind kind,
                                        settings::BasicServices of_call) const {
  const Registration* narrowest = nullptr;
  for (const Registration* registration : find_all(number, kind)) {
    const auto service = registration->key.basic_service;
    if (!service || of_call.contains(*service)) {
      narrowest = registration;
    }
  }
  return narrowest;
}

Registrations::Found Registrations::find_all(std::string_view number, Kind kind) const {
  Found found;
  const auto& nodes = index_->nodes;
  for (auto node = nodes.lower_bound({number, kind, std::nullopt}); node != nodes.end(); ++node) {
    const RegistrationKey& key = node->registration.key;
    if (key.number.view() != number || key.kind != kind) {
      break;
    }
    found.push_back(&node->registration);
  }
  return found;
}

Digits Registrations::number_after(std::string_view number) const {
  const auto& nodes = index_->nodes;
  auto node = nodes.lower_bound({number, Kind{}, std::nullopt});
  while (node != nodes.end() && node->registration.key.number.view() == number) {
    ++node;
  }
  return node != nodes.end() ? node->registration.key.number : Digits{};
}

void Registrations::put(const Registration& registration) {
  auto node = std::make_unique<Index::Node>();
  node->registration = registration;
  erase(node->registration.key);
  index_->nodes.insert(*node.release());
}

void Registrations::erase(const RegistrationKey& key) {
  for (const Registration* registration : find_all(key.number, key.kind)) {
    const RegistrationKey& held = registration->key;
    if (!key.basic_service || key.basic_service == held.basic_service) {
      auto& nodes = index_->nodes;
      nodes.erase_and_dispose(nodes.find({held.number, held.kind, held.basic_service}),
                              std::default_delete<Index::Node>{});
    }
  }
}

}  // namespace isdnx::store
