#pragma once

#include <memory>
#include <utility>

#include "stack/core/pooled.hpp"

namespace isdnx::call {

// What one service remembers about one call or leg, timers included. It dies with its holder.
class Attachment : public Pooled {
 public:
  virtual ~Attachment() = default;

 private:
  friend class Attachments;
  const void* kind_ = nullptr;
  std::unique_ptr<Attachment> next_;
};

// At most one attachment of each type. A call pays only for the services that act on it.
class Attachments {
 public:
  template <class Kind>
  Kind* find() const {
    for (Attachment* one = first_.get(); one != nullptr; one = one->next_.get()) {
      if (one->kind_ == &tag<Kind>) {
        return static_cast<Kind*>(one);
      }
    }
    return nullptr;
  }

  // The one that is there, or else a new one made from `arguments`.
  template <class Kind, class... Arguments>
  Kind& get(Arguments&&... arguments) {
    if (Kind* const present = find<Kind>()) {
      return *present;
    }
    std::unique_ptr<Attachment> made =
        std::make_unique<Kind>(std::forward<Arguments>(arguments)...);
    made->kind_ = &tag<Kind>;
    made->next_ = std::move(first_);
    first_ = std::move(made);
    return static_cast<Kind&>(*first_);
  }

 private:
  template <class Kind>
  static inline char tag = 0;

  std::unique_ptr<Attachment> first_;
};

}  // namespace isdnx::call
