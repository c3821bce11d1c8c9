#include "services/store/kind_words.hpp"
#include "tools/isdnx/commands/stored.hpp"

namespace isdnx::cli {
namespace {

std::string target_of(const store::Registration& registration) {
  return (registration.target_type == NumberType::international ? "+" : "") +
         std::string{registration.target};
}

Status show_forwards(Invocation& invocation) {
  Table table{{"number", "kind", "target", "subaddress", "basic_service"}};
  for (const store::Registration& one : open_archive(invocation).registrations()) {
    const store::RegistrationKey& key = one.key;
    if (key.kind == store::Kind::cfu || key.kind == store::Kind::cfb ||
        key.kind == store::Kind::cfnr) {
      table.rows.push_back({key.number.view(), spelling_of(store::kind_words, key.kind),
                            target_of(one), subaddress_cell(one.subaddress),
                            key.basic_service
                                ? spelling_of(settings::basic_service_words, *key.basic_service)
                                : "all"});
    }
  }
  return invocation.print(Reply::of(std::move(table), "No calls are forwarded."));
}

Status show_hotlines(Invocation& invocation) {
  Table table{{"number", "target", "subaddress"}};
  for (const store::Registration& one : open_archive(invocation).registrations()) {
    if (one.key.kind == store::Kind::hotline) {
      table.rows.push_back(
          {one.key.number.view(), target_of(one), subaddress_cell(one.subaddress)});
    }
  }
  return invocation.print(Reply::of(std::move(table), "No hotline has a destination."));
}

}  // namespace

Command show_forwards_command() {
  return {"show forwards", "The forwardings that are set", {}, {"show forwards"}, show_forwards};
}

Command show_hotlines_command() {
  return {"show hotlines", "The hotlines' destinations", {}, {"show hotlines"}, show_hotlines};
}

}  // namespace isdnx::cli
