#pragma once

#include <map>
#include <string>

#include "services/exchange/exchange.hpp"
#include "tests/services/support/fake_hasher.hpp"
#include "tests/services/support/fake_span.hpp"
#include "tests/services/support/memory_store.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::test {

// A whole exchange on fake spans and the virtual clock. Several can share one clock.
class TestExchange {
 public:
  TestExchange(VirtualTime& time, std::string_view configuration);

  // As a reload does. Throws if the configuration has an error.
  void configure(std::string_view configuration);

  FakeSpan& span(const std::string& name) { return *spans_.at(name); }
  TimerQueue& clock() const { return environment_.clock; }
  exchange::Exchange& core() { return exchange_; }
  MemoryStore& store() { return store_; }

  // Every call, busy channel and channel that still hears something, in words. Empty when idle.
  std::string leftovers();

 private:
  Environment environment_;
  std::map<std::string, std::unique_ptr<FakeSpan>> spans_;
  MemoryStore store_;
  FakeHasher hasher_{environment_.clock};
  exchange::Exchange exchange_;
};

}  // namespace isdnx::test
