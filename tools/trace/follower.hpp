#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tools/trace/reading.hpp"

namespace isdnx::trace {

// Which frames are wanted. What is left empty wants all.
struct Filter {
  std::vector<std::string> lines;  // spans and trunks
  bool whole_calls = false;        // with the other legs of the calls on those lines
  std::string number;              // the last digits of either party; x is any digit
  std::uint64_t call = 0;
};

// A call, as far as its frames have told it.
struct Story {
  struct Clearing {
    int cause;
    std::string by;
  };

  std::uint64_t call = 0;  // 0: the exchange made no call of it, or it is somebody else's
  bool is_on_line = false;
  bool has_number = false;
  bool began = false;  // the caller's first message was seen
  bool answered = false;
  bool ended = false;                   // for the caller
  std::optional<Clearing> clearing;     // of the caller's leg
  std::map<int, std::string> refusals;  // of called sides, by cause
};

struct Leg {
  std::shared_ptr<Story> story = std::make_shared<Story>();
  bool is_callers = true;
  bool replied = false;
  bool closed = false;
  std::string dialled;
};

struct Entry {
  Frame frame;
  Reading reading;
  std::shared_ptr<Leg> leg;  // null for a frame about no call
};

// Sorts frames into legs and calls, and picks the wanted ones.
class Follower {
 public:
  explicit Follower(Filter filter) : filter_{std::move(filter)} {}

  void add(Frame frame);
  // The exchange's word that a leg is of that call. `number` is its own party's.
  void join(const LegKey& key, std::uint64_t call, std::string_view number);

  // The wanted frames that have come since last time. The first frames of a call are held back
  // until it is known whether the call is wanted.
  std::vector<Entry> take();

 private:
  std::shared_ptr<Leg> leg_for(const Reading& reading, const LegKey& key);
  void attach(Entry& entry, const std::shared_ptr<Leg>& leg);
  void join(Leg& leg, std::uint64_t call);
  void note_number(Story& story, std::string_view digits) const;
  bool is_on_line(const Frame& frame) const;
  bool is_wanted(const Entry& entry) const;

  Filter filter_;
  std::map<LegKey, std::shared_ptr<Leg>> legs_;
  std::map<std::uint64_t, std::weak_ptr<Story>> stories_;
  std::vector<Entry> waiting_;
};

// "Answered, and cleared by office: cause 16, normal call clearing."
std::string outcome_of(const Story& story);

}  // namespace isdnx::trace
