#include "stack/rose/requests.hpp"

#include <fmt/core.h>

namespace isdnx::rose {

void write(Writer& out, const UserUserService& argument) {
  out.nest(tag::sequence, [&] {
    out.integer(argument.service, tag::primitive(1));
    out.boolean(argument.preferred, tag::primitive(2));
  });
}

void read(Reader& in, UserUserService& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.service = fields.integer(1, 3, tag::primitive(1));
  argument.preferred = fields.boolean(tag::primitive(2));
}

std::string words(const UserUserService& argument) {
  return fmt::format("service {}, {}", argument.service,
                     argument.preferred ? "preferred" : "required");
}

void write(Writer& out, const CugCall& argument) {
  out.nest(tag::sequence, [&] {
    if (argument.outgoing_access) {
      out.boolean(true, tag::primitive(1));
    }
    if (argument.index) {
      out.integer(*argument.index, tag::primitive(2));
    }
  });
}

void read(Reader& in, CugCall& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.outgoing_access = fields.at(tag::primitive(1)) && fields.boolean(tag::primitive(1));
  if (fields.at(tag::primitive(2))) {
    argument.index = fields.integer(0, INT16_MAX, tag::primitive(2));
  }
  // With every field optional, a misread request would pass for one to the preferential group.
  fields.require(!fields.more());
}

std::string words(const CugCall& argument) {
  return (argument.index ? fmt::format("index {}", *argument.index) : "no index") +
         (argument.outgoing_access ? ", outgoing access" : "");
}

void write(Writer& out, const MwiIndicate& argument) {
  out.nest(tag::sequence, [&] {
    if (argument.controlling_user) {
      out.nest(tag::constructed(1), [&] { write(out, *argument.controlling_user); });
    }
    if (argument.basic_service) {
      out.nest(tag::constructed(2), [&] { out.enumerated(*argument.basic_service); });
    }
    if (argument.messages) {
      out.nest(tag::constructed(3), [&] { out.integer(*argument.messages); });
    }
  });
}

void read(Reader& in, MwiIndicate& argument) {
  Reader fields = in.enter(tag::sequence);
  if (fields.at(tag::constructed(1))) {
    Reader number = fields.enter(tag::constructed(1));
    read(number, argument.controlling_user.emplace());
  }
  if (fields.at(tag::constructed(2))) {
    argument.basic_service = fields.enter(tag::constructed(2)).enumerated(BasicService::last);
  }
  if (fields.at(tag::constructed(3))) {
    argument.messages = fields.enter(tag::constructed(3)).integer(0, UINT16_MAX);
  }
}

std::string words(const MwiIndicate& argument) {
  return (argument.messages ? fmt::format("{} waiting", *argument.messages) : "messages waiting") +
         (argument.controlling_user ? " at " + words(*argument.controlling_user) : "");
}

}  // namespace isdnx::rose
