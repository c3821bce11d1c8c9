#include "stack/rose/forwarding.hpp"

#include <fmt/core.h>

#include <array>

#include "stack/rose/lists.hpp"

namespace isdnx::rose {
namespace {

void write_served_user(Writer& out, const ForwardingScope& scope) {
  if (scope.served_user) {
    write(out, *scope.served_user);
  } else {
    out.null();
  }
}

void read_served_user(Reader& in, ForwardingScope& scope) {
  if (!in.skip_null()) {
    read(in, scope.served_user.emplace());
  }
}

// IntResult has the fields of an activation in another order.
void read_interrogated(Reader& in, Forwarding& forwarding) {
  Reader fields = in.enter(tag::sequence);
  read_served_user(fields, forwarding.scope);
  forwarding.scope.basic_service = fields.enumerated(BasicService::last);
  forwarding.scope.procedure = fields.enumerated(Procedure::cfnr);
  read(fields, forwarding.forwarded_to);
}

}  // namespace

void write(Writer& out, const ForwardingScope& scope) {
  out.nest(tag::sequence, [&] {
    out.enumerated(scope.procedure);
    out.enumerated(scope.basic_service);
    write_served_user(out, scope);
  });
}

void read(Reader& in, ForwardingScope& scope) {
  Reader fields = in.enter(tag::sequence);
  scope.procedure = fields.enumerated(Procedure::cfnr);
  // An interrogation may leave it out.
  if (fields.at(tag::enumerated)) {
    scope.basic_service = fields.enumerated(BasicService::last);
  }
  read_served_user(fields, scope);
}

std::string words(const ForwardingScope& scope) {
  constexpr std::array procedures{"CFU", "CFB", "CFNR"};
  return fmt::format("{} of {} for {}", procedures.at(static_cast<std::size_t>(scope.procedure)),
                     scope.served_user ? words(*scope.served_user) : "all numbers",
                     name_of(scope.basic_service));
}

void write(Writer& out, const Forwarding& forwarding) {
  out.nest(tag::sequence, [&] {
    out.enumerated(forwarding.scope.procedure);
    out.enumerated(forwarding.scope.basic_service);
    write(out, forwarding.forwarded_to);
    write_served_user(out, forwarding.scope);
  });
}

void read(Reader& in, Forwarding& forwarding) {
  Reader fields = in.enter(tag::sequence);
  forwarding.scope.procedure = fields.enumerated(Procedure::cfnr);
  forwarding.scope.basic_service = fields.enumerated(BasicService::last);
  read(fields, forwarding.forwarded_to);
  read_served_user(fields, forwarding.scope);
}

std::string words(const Forwarding& forwarding) {
  return words(forwarding.scope) + " to " + words(forwarding.forwarded_to);
}

void write(Writer& out, const InterrogationResult& result) {
  out.nest(tag::set, [&] {
    for (const Forwarding& forwarding : result.forwardings) {
      out.nest(tag::sequence, [&] {
        write_served_user(out, forwarding.scope);
        out.enumerated(forwarding.scope.basic_service);
        out.enumerated(forwarding.scope.procedure);
        write(out, forwarding.forwarded_to);
      });
    }
  });
}

void read(Reader& in, InterrogationResult& result) {
  read_list(in.enter(tag::set), result.forwardings, read_interrogated);
}

std::string words(const InterrogationResult& result) {
  return list_words(result.forwardings, [](const Forwarding& item) { return words(item); });
}

void write(Writer& out, const ServedUserNumbers& result) {
  out.nest(tag::set, [&] {
    for (const Number& number : result.numbers) {
      write(out, number);
    }
  });
}

void read(Reader& in, ServedUserNumbers& result) {
  read_list(in.enter(tag::set), result.numbers,
            [](Reader& items, Number& number) { read(items, number); });
}

std::string words(const ServedUserNumbers& result) {
  return list_words(result.numbers, [](const Number& item) { return words(item); });
}

}  // namespace isdnx::rose
