#pragma once

#include "services/call/signals.hpp"
#include "stack/q931/codec/element_list.hpp"

// The elements that many messages carry from one user to the other.
namespace isdnx::dss1 {

// Those that fit: Q.931 5.8.5.2 ignores repetitions beyond the limit.
template <class List, class Value>
List list_in(const q931::Message& message, const q931::Element<Value>& element) {
  List list;
  message.for_each(element, [&](const Value& value) {
    if (list.size() < list.capacity()) {
      list.push_back(value);
    }
  });
  return list;
}

inline call::ProgressIndicators indicators_in(const q931::Message& message) {
  return list_in<call::ProgressIndicators>(message, q931::ie::progress);
}

inline UserInformation user_information_in(const q931::Message& message) {
  return message.get(q931::ie::user_user).value_or(UserInformation{});
}

template <class Value>
void add_unless_empty(q931::ElementList& elements, const q931::Element<Value>& element,
                      const Value& value) {
  if (!value.empty()) {
    elements.add(element, value);
  }
}

// Call it last: user information is what a full message can best do without.
inline void add_carried(q931::ElementList& elements, const call::ProgressIndicators& indicators,
                        const UserInformation& user_information) {
  for (const ProgressIndicator& indicator : indicators) {
    elements.add(q931::ie::progress, indicator);
  }
  add_unless_empty(elements, q931::ie::user_user, user_information);
}

}  // namespace isdnx::dss1
