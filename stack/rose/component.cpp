#include "stack/rose/component.hpp"

#include <cstdint>
#include <type_traits>

namespace isdnx::rose {
namespace {

constexpr Octet remote_operations_profile = 0x91;

constexpr Tag invoke_tag = tag::constructed(1);
constexpr Tag result_tag = tag::constructed(2);
constexpr Tag error_tag = tag::constructed(3);
constexpr Tag reject_tag = tag::constructed(4);
constexpr Tag linked_id_tag = tag::primitive(0);

template <class Fill>
Encoding encode_component(Tag identifier, std::optional<InvokeId> id, const Fill& fill) {
  Encoding contents{remote_operations_profile};
  Writer out{contents};
  out.nest(identifier, [&] {
    if (id) {
      out.integer(*id);
    } else {
      out.null();
    }
    fill(out);
  });
  if (!out.fits()) {
    contents.clear();
  }
  return contents;
}

// The operation's value, then its argument or result.
template <class Values>
void write_operation(Writer& out, const Values& values) {
  std::visit(
      [&]<class Value>(const Value& value) {
        if (Value::operation.global.empty()) {
          out.integer(Value::operation.local);
        } else {
          out.string(Value::operation.global, tag::object_identifier);
        }
        if constexpr (!std::is_empty_v<Value>) {
          write(out, value);
        }
      },
      values);
}

// Reads the alternative that belongs to `operation`. False if there is none.
template <std::size_t Index = 0, class Values>
bool read_operation(Reader& in, const Code& operation, Values& values) {
  if constexpr (Index < std::variant_size_v<Values>) {
    using Value = std::variant_alternative_t<Index, Values>;
    if (Value::operation != operation) {
      return read_operation<Index + 1>(in, operation, values);
    }
    [[maybe_unused]] Value& value = values.template emplace<Index>();
    if constexpr (!std::is_empty_v<Value>) {
      read(in, value);
    }
    return true;
  }
  return false;
}

Code read_code(Reader& in) {
  if (!in.at(tag::object_identifier)) {
    return {in.integer(INT32_MIN, INT32_MAX)};
  }
  const Octets identifier = in.take(tag::object_identifier);
  in.require(!identifier.empty());
  return {0, identifier};
}

bool is_well_structured(Octets fields) {
  while (!fields.empty()) {
    if (!take_element(fields)) {
      return false;
    }
  }
  return true;
}

// Decodes one component, and finds the problem of Q.932 8.2.3.1.7 that a fault in it is.
class Decoder {
 public:
  explicit Decoder(Octets fields) : fields_{fields}, in_{fields, ok_} {}

  Component decode(Tag identifier) {
    if (identifier == reject_tag) {
      return reject();
    }
    if (identifier < invoke_tag || identifier > error_tag) {
      return refuse(Problem::unrecognized_component);
    }
    const InvokeId id = read_id();
    if (!is_well_structured(fields_)) {
      return refuse(Problem::badly_structured_component);
    }
    if (identifier == invoke_tag) {
      return invoke(id);
    }
    return identifier == result_tag ? result(id) : error(id);
  }

 private:
  InvokeId read_id() {
    const auto id = static_cast<InvokeId>(in_.integer(INT16_MIN, INT16_MAX));
    id_ = ok_ ? std::optional{id} : std::nullopt;
    return id;
  }

  Component refuse(Problem problem, std::optional<Code> operation = {}) const {
    return Faulty{Reject{id_, problem}, operation};
  }

  Component invoke(InvokeId id) {
    const bool linked = in_.at(linked_id_tag);
    if (linked) {
      in_.take(linked_id_tag);
    }
    const Code operation = read_code(in_);
    if (!ok_) {
      return refuse(Problem::mistyped_component);
    }
    // No operation that the network invokes has linked ones.
    if (linked) {
      return refuse(Problem::unrecognized_linked_id, operation);
    }
    Invoke component{id};
    if (!read_operation(in_, operation, component.argument)) {
      return refuse(Problem::unrecognized_operation, operation);
    }
    return ok_ ? Component{component} : refuse(Problem::mistyped_argument, operation);
  }

  Component result(InvokeId id) {
    if (ok_ && !in_.more()) {
      return Result{id};
    }
    Reader fields = in_.enter(tag::sequence);
    const Code operation = read_code(fields);
    if (!ok_) {
      return refuse(Problem::mistyped_component);
    }
    // Some terminals name the operation of an empty result.
    if (!fields.more()) {
      return Result{id};
    }
    ResultValue value;
    const bool known = read_operation(fields, operation, value);
    return known && ok_ ? Result{id, value} : refuse(Problem::mistyped_result, operation);
  }

  Component error(InvokeId id) {
    const Code code = read_code(in_);
    const auto value = code.global.empty() ? ErrorValue{code.local} : ErrorValue::global;
    return ok_ ? Error{id, value} : refuse(Problem::mistyped_component);
  }

  Component reject() {
    if (!in_.skip_null()) {
      read_id();
    }
    int kind = 0;
    while (kind < 3 && !in_.at(tag::primitive(kind))) {
      ++kind;
    }
    const auto problem = static_cast<Problem>(kind << 4 | in_.integer(0, 15, tag::primitive(kind)));
    return ok_ ? Component{Reject{id_, problem}} : Faulty{};
  }

  Octets fields_;
  bool ok_ = true;
  Reader in_;
  std::optional<InvokeId> id_;
};

}  // namespace

Encoding encode(const Invoke& invoke) {
  return encode_component(invoke_tag, invoke.id,
                          [&](Writer& out) { write_operation(out, invoke.argument); });
}

Encoding encode(const Result& result) {
  return encode_component(result_tag, result.id, [&](Writer& out) {
    if (result.value) {
      out.nest(tag::sequence, [&] { write_operation(out, *result.value); });
    }
  });
}

Encoding encode(const Error& error) {
  return encode_component(error_tag, error.id,
                          [&](Writer& out) { out.enumerated(error.value, tag::integer); });
}

Encoding encode(const Reject& reject) {
  const auto problem = static_cast<int>(reject.problem);
  return encode_component(reject_tag, reject.id, [&](Writer& out) {
    out.integer(problem & 0x0F, tag::primitive(problem >> 4));
  });
}

bool is_remote_operations(Octets contents) {
  if (contents.empty() || contents[0] != remote_operations_profile) {
    return false;
  }
  // ECMA-165: the network facility extension, the interpretation APDU, the protocol profile.
  const Tag first = contents.size() > 1 ? contents[1] : invoke_tag;
  return first != tag::constructed(10) && first != tag::primitive(11) &&
         first != tag::primitive(18);
}

ComponentReader::ComponentReader(Octets contents)
    : rest_{is_remote_operations(contents) ? contents.subspan(1) : Octets{}} {}

std::optional<Component> ComponentReader::next() {
  if (rest_.empty()) {
    return std::nullopt;
  }
  const Tag identifier = rest_.front();
  if (const auto element = take_element(rest_)) {
    return Decoder{element->contents}.decode(identifier);
  }
  // Without its end, nothing after it can be found either.
  rest_ = {};
  return identifier == reject_tag ? Faulty{}
                                  : Faulty{Reject{{}, Problem::badly_structured_component}};
}

}  // namespace isdnx::rose
