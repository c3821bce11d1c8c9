#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include "tools/sandbox/sandbox.hpp"
#include "tools/terminal/chart.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::demo {

using terminal::CallPtr;
using terminal::CallState;
using terminal::Terminal;

// The exchange of example.toml with its terminals. Whatever does not go as a scene says throws.
class Stage {
 public:
  struct Connection {
    CallPtr caller;
    CallPtr called;
  };

  Stage(std::ostream& out, std::filesystem::path programs_folder);

  const std::filesystem::path programs;
  terminal::Loop loop;
  sandbox::Sandbox exchange;
  Terminal office;   // the PBX on the E1
  Terminal kitchen;  // the two phones on the bus
  Terminal study;

  // Starts a ladder of the office, the exchange and the bus. Until then nothing is drawn.
  void draw();
  // Starts a ladder of other parties, which the scene must tell what to watch.
  terminal::Chart& draw(std::vector<std::string> parties);
  void stop_drawing();
  void note(std::string_view text);
  // Prints `isdnx ARGUMENTS...` and its output.
  void show(const std::vector<std::string>& arguments);

  void expect(std::string_view what, const std::function<bool()>& condition);
  void expect(const CallPtr& call, CallState state);
  CallPtr offered_at(Terminal& terminal);
  Connection connect(Terminal& from, const std::string& number, Terminal& to);
  void clear(const Connection& connection);
  // Ends a scene: no terminal may have a call left.
  void finish();

 private:
  std::ostream& out_;
  std::optional<terminal::Chart> chart_;
};

}  // namespace isdnx::demo
