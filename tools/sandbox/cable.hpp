#pragma once

#include <functional>

#include "tools/terminal/loop.hpp"
#include "tools/terminal/port.hpp"

namespace isdnx::sandbox {

// Joins the same channel of two daemons' virtual spans, as a crossover cable joins two cards.
class Cable {
 public:
  Cable(terminal::Loop& loop, shim::Descriptor first, shim::Descriptor second);

  // Each datagram that crosses.
  std::function<void(bool from_first, Octets datagram)> on_datagram;

 private:
  class End : public terminal::Source {
   public:
    End(terminal::Loop& loop, Cable& cable, shim::Descriptor descriptor)
        : Source{loop}, cable_{cable}, port_{std::move(descriptor)} {}

   private:
    int descriptor() const override { return port_.descriptor(); }
    void handle_readable() override;
    std::optional<Duration> handle_time() override { return std::nullopt; }

    Cable& cable_;
    terminal::Port port_;
  };

  End first_;
  End second_;
};

}  // namespace isdnx::sandbox
