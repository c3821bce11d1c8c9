#pragma once

#include <string>
#include <utility>
#include <vector>

#include "hal/b_channel.hpp"

namespace isdnx::test {

// All that a B channel has told the layers above.
struct AudioEvents : hal::AudioListener, hal::RecordingListener {
  using Recording = std::pair<hal::RecordingEnd, int>;  // with its milliseconds

  void on_digit(char digit) override { digits += digit; }
  void on_played(bool complete) override { played.push_back(complete); }
  void on_recorded(const hal::Recorded& result) override {
    recorded.emplace_back(result.end, static_cast<int>(result.length.count()));
  }

  std::string digits;
  std::vector<bool> played;
  std::vector<Recording> recorded;
};

}  // namespace isdnx::test
