#include "stack/isup/message.hpp"

#include <algorithm>
#include <bitset>

namespace isdnx::isup {
namespace {

std::size_t variable_count(const Format& format) {
  return std::ranges::count_if(format.variable, [](Code code) { return code != Code{}; });
}

// The contents after the length octet at `position`.
std::optional<Octets> counted(Octets octets, std::size_t position) {
  if (position >= octets.size() || octets[position] >= octets.size() - position) {
    return std::nullopt;
  }
  return octets.subspan(position + 1, octets[position]);
}

// Some equipment leaves out the end marker, and some sends octets after it. Neither hurts.
std::string_view read_optional_part(Octets octets, std::size_t position, ParameterList& list) {
  if (position >= octets.size()) {
    return "the pointer to the optional part points outside the message";
  }
  while (position < octets.size() && octets[position] != 0) {
    const auto contents = counted(octets, position + 1);
    if (!contents) {
      return "an optional parameter is longer than the message";
    }
    list.add(Parameter{Code{octets[position]}, *contents});
    position += 2 + contents->size();
  }
  return {};
}

std::string_view read_parameters(Octets octets, const Format& format, ParameterList& list) {
  std::size_t position = header_size;
  for (const auto& [code, length] : format.fixed) {
    if (position + length > octets.size()) {
      return "the message ends in its fixed part";
    }
    if (length != 0) {
      list.add(Parameter{code, octets.subspan(position, length)});
    }
    position += length;
  }
  const std::size_t variables = variable_count(format);
  const std::size_t pointers_end = position + variables + (format.has_optional_part ? 1 : 0);
  if (pointers_end > octets.size()) {
    // Q.767 and ANSI equipment sends RLC with no pointer, and to drop it would strand the circuit.
    return format.type == MessageType::rlc ? "" : "the message ends before its pointers";
  }
  for (std::size_t index = 0; index < variables; ++index, ++position) {
    const std::size_t start = position + octets[position];
    const auto contents = start >= pointers_end ? counted(octets, start) : std::nullopt;
    if (!contents) {
      return "a mandatory parameter lies outside the message";
    }
    list.add(Parameter{format.variable.at(index), *contents});
  }
  if (format.has_optional_part && octets[position] != 0) {
    return read_optional_part(octets, position + octets[position], list);
  }
  return {};
}

class Writer {
 public:
  Writer(Cic cic, const Message& message)
      : parameters_{message.parameters},
        octets_{static_cast<Octet>(cic), static_cast<Octet>(cic >> 8U & 0x0FU),
                static_cast<Octet>(message.type)} {}

  void write_mandatory_part(const Format& format) {
    for (const auto& [code, length] : format.fixed) {
      const Octets contents = length != 0 ? take(code) : Octets{};
      for (std::size_t index = 0; index < length; ++index) {
        octets_.push_back(index < contents.size() ? contents[index] : 0);
      }
    }
    pointer_ = octets_.size();
    const std::size_t variables = variable_count(format);
    for (std::size_t count = variables + (format.has_optional_part ? 1 : 0); count > 0; --count) {
      octets_.push_back(0);
    }
    for (std::size_t index = 0; index < variables; ++index, ++pointer_) {
      point_here();
      write_counted(take(format.variable.at(index)));
    }
  }

  void write_optional_part(ParameterList* excess) {
    const std::size_t start = octets_.size();
    const bool reachable = start - pointer_ <= 0xFF;
    for (const Parameter parameter : parameters_) {
      if (written_[static_cast<Octet>(parameter.code)]) {
        continue;
      }
      if (reachable && octets_.size() + 3 + parameter.contents.size() <= Encoded::capacity) {
        if (octets_.size() == start) {
          point_here();
        }
        octets_.push_back(static_cast<Octet>(parameter.code));
        write_counted(parameter.contents);
      } else if (excess != nullptr) {
        excess->add(parameter);
      }
    }
    if (octets_.size() != start) {
      octets_.push_back(0);
    }
  }

  const Encoded& octets() const { return octets_; }

 private:
  Octets take(Code code) {
    written_.set(static_cast<Octet>(code));
    return parameters_.find(code).value_or(Octets{});
  }

  void point_here() { octets_[pointer_] = static_cast<Octet>(octets_.size() - pointer_); }

  void write_counted(Octets contents) {
    octets_.push_back(static_cast<Octet>(contents.size()));
    octets_.append(contents);
  }

  const ParameterList& parameters_;
  Encoded octets_;
  std::size_t pointer_ = 0;
  std::bitset<256> written_;
};

}  // namespace

Parsed parse(Octets octets) {
  Parsed parsed;
  if (octets.size() < header_size) {
    parsed.fault = "the message ends before its type";
    return parsed;
  }
  parsed.cic = static_cast<Cic>(octets[0] | (octets[1] & 0x0FU) << 8U);
  parsed.message.type = MessageType{octets[2]};
  parsed.fault =
      octets.size() > Encoded::capacity
          ? "the message is longer than MTP allows"
          : read_parameters(octets, format_of(parsed.message.type), parsed.message.parameters);
  return parsed;
}

Encoded encode(Cic cic, const Message& message, ParameterList* excess) {
  const Format& format = format_of(message.type);
  Writer writer{cic, message};
  writer.write_mandatory_part(format);
  if (format.has_optional_part) {
    writer.write_optional_part(excess);
  }
  return writer.octets();
}

}  // namespace isdnx::isup
