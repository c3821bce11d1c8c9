#pragma once

#include <utility>

namespace isdnx::shim {

// Owns a file descriptor. A negative number, as a failed system call returns, is none.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    other.close();
    return *this;
  }
  ~Descriptor() { close(); }

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }
  void close();

 private:
  int number_ = -1;
};

// Owns what a system call returned, or throws std::system_error with errno and `what`.
Descriptor checked(int number, const char* what);

}  // namespace isdnx::shim
