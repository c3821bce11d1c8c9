#pragma once

#include <array>
#include <string_view>

namespace isdnx::demo {

class Stage;

struct Scene {
  std::string_view name;
  std::string_view title;
  void (*play)(Stage& stage);
};

// Each is a file in scenes/.
void play_call_to_bus(Stage& stage);
void play_overlap_dialling(Stage& stage);
void play_call_waiting(Stage& stage);
void play_charging(Stage& stage);
void play_diversion(Stage& stage);
void play_trunk_call(Stage& stage);

inline constexpr std::array scenes{
    Scene{"bus", "The office calls home: both phones ring, and one answers", play_call_to_bus},
    Scene{"overlap", "A phone dials digit by digit, first a wrong number", play_overlap_dialling},
    Scene{"waiting", "A call waits although no B channel is free", play_call_waiting},
    Scene{"charging", "A phone is told its charge every T500, and at the end", play_charging},
    Scene{"diversion", "The operator forwards a number, and a call follows", play_diversion},
    Scene{"trunk", "A call crosses an SS7 trunk between two more exchanges", play_trunk_call},
};

}  // namespace isdnx::demo
