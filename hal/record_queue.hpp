#pragma once

#include <array>
#include <boost/lockfree/spsc_queue.hpp>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

namespace isdnx::hal {

// A single-producer, single-consumer queue of a fixed head and up to `MaxBody` octets. Records take
// only their own length, so the typical short frame does not cost the room of the longest.
template <class Head, std::size_t MaxBody>
class RecordQueue {
  static_assert(std::is_trivially_copyable_v<Head>);
  using Length = std::uint16_t;
  static constexpr std::size_t overhead = sizeof(Length) + sizeof(Head);

 public:
  static constexpr std::size_t longest = overhead + MaxBody;

  struct Record {
    Head head{};
    Length size = 0;
    std::array<std::uint8_t, MaxBody> octets;

    std::span<const std::uint8_t> body() const { return std::span(octets).first(size); }
  };

  explicit RecordQueue(std::size_t octets) : ring_(octets) {}

  // For the producer.
  std::size_t free_octets() const { return ring_.write_available(); }

  bool push(const Head& head, std::span<const std::uint8_t> body = {}) {
    assert(body.size() <= MaxBody);
    const auto size = static_cast<Length>(body.size());
    if (free_octets() < overhead + size) {
      return false;
    }
    // One push, so that the consumer never sees half a record.
    std::array<std::uint8_t, longest> whole;
    std::memcpy(whole.data(), &size, sizeof size);
    std::memcpy(whole.data() + sizeof size, &head, sizeof head);
    if (size > 0) {
      std::memcpy(whole.data() + overhead, body.data(), size);
    }
    ring_.push(whole.data(), overhead + size);
    return true;
  }

  // For the consumer.
  bool pop(Record& record) {
    std::array<std::uint8_t, overhead> start;
    if (ring_.pop(start.data(), overhead) == 0) {
      return false;
    }
    std::memcpy(&record.size, start.data(), sizeof(Length));
    std::memcpy(&record.head, start.data() + sizeof(Length), sizeof(Head));
    ring_.pop(record.octets.data(), record.size);
    return true;
  }

 private:
  boost::lockfree::spsc_queue<std::uint8_t> ring_;
};

}  // namespace isdnx::hal
