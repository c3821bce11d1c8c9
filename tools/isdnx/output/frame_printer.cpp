#include "tools/isdnx/output/frame_printer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "services/settings/words.hpp"
#include "tools/control/typed_number.hpp"
#include "tools/isdnx/output/render.hpp"

namespace isdnx::cli {
namespace {

constexpr std::array<std::string_view, 6> layer_titles{"Q.931", "ISUP", "LAPD",
                                                       "MTP2",  "MTP3", "M3UA"};

// "2025-03-01T14:30:00.123456+01:00"
std::string exact_time(WallTime time) {
  const auto fraction = time - std::chrono::floor<std::chrono::seconds>(time);
  return to_text(Cell{time})
      .insert(19, fmt::format(".{:06}",
                              std::chrono::floor<std::chrono::microseconds>(fraction).count()));
}

std::vector<control::Fact> frame_facts(const trace::Entry& entry) {
  using control::unless_empty;
  constexpr std::array<std::string_view, 3> directions{"", "received", "sent"};
  const trace::Frame& frame = entry.frame;
  std::vector<control::Fact> facts{
      {"time", frame.time ? Cell{exact_time(*frame.time)} : Cell{}},
      {"span", unless_empty(frame.span)},
      {"trunk", unless_empty(frame.trunk)},
      {"direction", unless_empty(directions.at(static_cast<std::size_t>(entry.reading.direction)))},
      {"call", frame.call != 0 ? Cell{frame.call} : Cell{}},
      {"reference", entry.reading.leg ? Cell{entry.reading.leg->reference} : Cell{}},
      {"octets", to_hex(frame.octets)},
  };
  const std::vector<control::Fact> more = message_facts(entry.reading);
  facts.insert(facts.end(), more.begin(), more.end());
  return facts;
}

std::string call_label(const trace::Frame& frame) {
  return frame.call == 0 ? "" : fmt::format("call {}", frame.call);
}

// ISUP's words start with the CIC themselves.
std::string reference_label(const trace::Reading& reading) {
  const bool is_q931 = reading.layers.back().protocol == trace::Protocol::q931;
  return is_q931 && reading.leg ? fmt::format("cref {}", reading.leg->reference) : "";
}

Colour colour_for(const trace::Reading& reading) {
  const int cause = reading.message().cause.value_or(0);
  if (reading.message().fault || (cause != 0 && cause != 16 && cause != 26 && cause != 31)) {
    return Colour::bad;
  }
  return reading.role == trace::Role::answers ? Colour::good : Colour::bold;
}

}  // namespace

std::vector<Parameter> with_frame_options(std::vector<Parameter> own) {
  own.insert(own.end(),
             {{"--number NUMBER", "Only calls from or to a number that ends so; x is any digit"},
              {"--call ID", "Only this call"},
              {"--ladder", "Draw each call as a ladder, with all its legs"},
              {"--verbose", "Show every layer and element, and the octets"},
              {"--all", "Show acknowledgements, link tests and heartbeats too"}});
  return own;
}

trace::Filter filter_of(const Request& request) {
  trace::Filter filter{.whole_calls = request.has("ladder"),
                       .call = request.whole("call", 1, INT64_MAX, 0)};
  if (request.has("number")) {
    const auto number = control::typed_number(request.text("number"), "x");
    if (!number) {
      throw Failure{Status::usage, fmt::format("{} is not a telephone number",
                                               settings::in_quotes(request.text("number")))};
    }
    filter.number = number->digits.view();
  }
  return filter;
}

std::vector<control::Fact> message_facts(const trace::Reading& reading) {
  const Description& message = reading.message();
  Cell::List elements;
  for (const Description::Field& field : message.fields) {
    elements.push_back(field.name + ": " + field.value);
  }
  return {{"protocol", name_of(reading.layers.back().protocol)},
          {"message", control::unless_empty(message.message)},
          {"called", message.called},
          {"calling", message.calling},
          {"cause", message.cause},
          {"summary", reading.summary()},
          {"elements", std::move(elements)},
          {"fault", message.fault}};
}

std::string layers_in_words(const trace::Reading& reading, std::string_view indent) {
  std::string text;
  for (const auto& [protocol, layer] : reading.layers) {
    std::size_t width = 0;
    for (const Description::Field& field : layer.fields) {
      width = std::max(width, field.name.size() + 1);
    }
    const std::string title =
        fmt::format("{} {}", layer_titles.at(static_cast<std::size_t>(protocol)),
                    layer.message.empty() ? "?" : harmless(layer.message));
    text += fmt::format("{}{}\n", indent, paint(title, Colour::bold, wants_colour()));
    for (const Description::Field& field : layer.fields) {
      text +=
          fmt::format("{}  {:{}}  {}\n", indent, field.name + ':', width, harmless(field.value));
    }
  }
  return text;
}

FramePrinter::FramePrinter(const Invocation& invocation)
    : with_routine_{invocation.request.has("all")},
      verbose_{invocation.request.has("verbose")},
      colour_{wants_colour()} {
  if (invocation.json) {
    std::vector<std::string> columns;
    for (const control::Fact& fact : frame_facts({{}, trace::read_frame({}), nullptr})) {
      columns.push_back(fact.name);
    }
    list_.emplace(std::move(columns), ListWriter::Form::json);
  } else if (invocation.request.has("ladder")) {
    ladders_.emplace(verbose_);
  }
}

void FramePrinter::print(std::vector<trace::Entry> entries) {
  std::erase_if(entries, [this](const trace::Entry& entry) {
    return !with_routine_ && entry.reading.role == trace::Role::routine;
  });
  printed_ += entries.size();
  for (const trace::Entry& entry : entries) {
    name_width_ = std::max(name_width_, entry.reading.far_end.size());
    call_width_ = std::max(call_width_, call_label(entry.frame).size());
  }
  if (ladders_) {
    fmt::print("{}", ladders_->draw(entries));
    entries.clear();
  }
  for (const trace::Entry& entry : entries) {
    if (list_) {
      control::Row row;
      for (control::Fact& fact : frame_facts(entry)) {
        row.push_back(std::move(fact.cell));
      }
      list_->add(std::move(row));
    } else {
      print_line(entry);
    }
  }
  std::fflush(stdout);
}

void FramePrinter::print_line(const trace::Entry& entry) const {
  constexpr std::array<std::string_view, 3> arrows{"--", "->", "<-"};
  const trace::Reading& reading = entry.reading;
  const Description& message = reading.message();
  std::vector<std::string> parts{
      entry.frame.time ? exact_time(*entry.frame.time).substr(11, 12) : "",
      fmt::format("{:>{}} {} {}", reading.far_end, name_width_,
                  arrows.at(static_cast<std::size_t>(reading.direction)), reading.near_end),
      fmt::format("{:{}}", call_label(entry.frame), call_width_),
      paint(message.message.empty() ? "?" : harmless(message.message), colour_for(reading),
            colour_),
      reference_label(reading),
      harmless(reading.summary()),
      message.fault ? "!! " + harmless(*message.fault) : ""};
  std::erase(parts, "");
  fmt::print("{}\n", fmt::join(parts, "  "));
  if (verbose_) {
    fmt::print("{}    Octets: {}\n", layers_in_words(reading, "    "), to_hex(entry.frame.octets));
  }
}

void FramePrinter::finish(std::string_view when_empty) {
  if (list_) {
    list_->finish({});
  } else if (printed_ == 0 && !when_empty.empty()) {
    fmt::print("{}\n", when_empty);
  }
}

}  // namespace isdnx::cli
