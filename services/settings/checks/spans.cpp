#include <fmt/format.h>
#include <sys/un.h>

#include <map>

#include "services/settings/checks/checks.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {
namespace {

using SpanUsers = std::map<std::string_view, std::string>;

template <class Owner>
void claim_spans(const Settings& settings, const std::vector<Owner>& owners, const Value& section,
                 SpanUsers& users) {
  for (std::size_t owner = 0; owner < owners.size(); ++owner) {
    const std::vector<std::string>& spans = owners[owner].spans;
    for (std::size_t position = 0; position < spans.size(); ++position) {
      const std::string& span = spans[position];
      const Value place = section[owner]["spans"][position];
      const std::string user = section.node().key + " " + printable(owners[owner].name);
      if (find_named(settings.spans, span) == nullptr) {
        place.error(fmt::format("there is no span {}; {}", in_quotes(span),
                                suggest(span, names(settings.spans))));
      } else if (!users.emplace(span, user).second) {
        place.error(fmt::format("span {} already belongs to {}", in_quotes(span), users[span]));
      }
    }
  }
}

}  // namespace

void check_spans(const Settings& settings, const Value& file) {
  SpanUsers users;
  claim_spans(settings, settings.subscribers, file["subscriber"], users);
  claim_spans(settings, settings.trunks, file["trunk"], users);

  std::map<unsigned, std::string_view> cards;
  for (std::size_t position = 0; position < settings.spans.size(); ++position) {
    const Span& span = settings.spans[position];
    const Value place = file["span"][position];
    if (span.dahdi && !cards.emplace(*span.dahdi, span.name).second) {
      place["dahdi"].error(fmt::format("DAHDI span {} is already span {}", *span.dahdi,
                                       in_quotes(cards[*span.dahdi])));
    }
    if (!users.contains(span.name)) {
      place.warn("no subscriber or trunk has this span in its `spans`, so it carries no calls");
    }
  }
  if (settings.spans.empty()) {
    file["span"].warn("there are no spans; add one, as in [span.office]");
  }
}

void check_socket_paths(const Settings& settings, const Value& file) {
  constexpr std::size_t room = sizeof(sockaddr_un::sun_path) - 1;
  std::string longest = "control";
  for (const Span& span : settings.spans) {
    const std::string socket = span.name + (hal::is_basic(span.type) ? ".b2" : ".b23");
    if (!span.dahdi && socket.size() > longest.size()) {
      longest = socket;
    }
  }
  const std::size_t length = settings.exchange.run_dir.size() + 1 + longest.size();
  if (length > room) {
    file["exchange"]["run_dir"].error(fmt::format(
        "the path of the socket {} in it would be {} bytes long, and Linux allows {}; choose a "
        "shorter folder",
        in_quotes(longest), length, room));
  }
}

}  // namespace isdnx::settings
