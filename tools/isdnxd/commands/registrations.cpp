#include <fmt/format.h>

#include <algorithm>

#include "services/store/kind_words.hpp"
#include "services/supplementary/management.hpp"
#include "tools/control/typed_number.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

namespace management = supplementary::management;

constexpr settings::Word<store::Kind> forwarding_words[] = {
    {"cfu", store::Kind::cfu}, {"cfb", store::Kind::cfb}, {"cfnr", store::Kind::cfnr}};

template <class Meaning, std::size_t Count>
Meaning word_argument(const settings::Word<Meaning> (&words)[Count], const std::string& typed) {
  const auto meaning = meaning_of(words, typed);
  if (!meaning) {
    throw Failure{Status::usage, fmt::format("{} is not known; {}", settings::in_quotes(typed),
                                             settings::suggest(typed, spellings(words)))};
  }
  return *meaning;
}

Number number_argument(const std::string& typed, std::string_view others = {}) {
  const auto number = control::typed_number(typed, others);
  if (!number) {
    throw Failure{Status::usage,
                  fmt::format("{} is not a number of 1 to 20 digits", settings::in_quotes(typed))};
  }
  return *number;
}

// As a keyed one: user specified, in IA5.
Subaddress subaddress_argument(const std::string& typed) {
  Subaddress subaddress{0xA0};
  if (typed.empty() || printable(typed) != typed || !subaddress.append(as_octets(typed))) {
    throw Failure{Status::usage, "a subaddress is 1 to 20 characters of ASCII"};
  }
  return subaddress;
}

// One request about one registration, in the operator's spelling.
class Change {
 public:
  Change(Plant& plant, Job& job, store::Kind kind) : plant_{plant}, job_{job}, key_{.kind = kind} {
    if (job.request.has("basic-service")) {
      key_.basic_service =
          word_argument(settings::basic_service_words, job.request.text("basic-service"));
    }
  }

  void put() {
    const Number target = number_argument(job_.request.text("target"));
    const Subaddress subaddress = job_.request.has("subaddress")
                                      ? subaddress_argument(job_.request.text("subaddress"))
                                      : Subaddress{};
    management::Account account = open_account();
    conclude(account.put({key_, target.digits, target.type, subaddress}, job_.await_store()),
             fmt::format("goes to {}", call::written(target).view()));
  }

  // Clearing what is not set is no fault, and neither is clearing after the subscription has ended.
  void erase() {
    key_.number = national_number();
    const auto held = plant_.store().registrations().find_all(key_.number, key_.kind);
    if (!held.empty() && !key_.basic_service) {
      plant_.store().erase(key_, job_.await_store());
      conclude(std::nullopt, "is cleared");
      return;
    }
    management::Account account = open_account();
    const auto refusal = account.erase(key_, job_.await_store());
    const bool none = refusal == management::Refusal::not_registered && held.empty();
    conclude(none ? std::nullopt : refusal, none ? "was not set" : "is cleared");
  }

 private:
  const call::Plan& plan() const { return *plant_.exchange().switchboard().plan(); }

  // Any number of a range leads to its owner.
  const settings::Subscriber* owner_of(std::string_view pattern) const {
    std::string lowest{pattern};
    std::replace(lowest.begin(), lowest.end(), 'x', '0');
    const settings::Subscriber* const owner = management::owner_of(plan(), lowest);
    const bool has_it = owner != nullptr &&
                        (lowest == pattern ||
                         std::count(owner->numbers.begin(), owner->numbers.end(), pattern) != 0);
    return has_it ? owner : nullptr;
  }

  // As the file writes it, which may be a range, or as it is dialled.
  Digits national_number() const {
    const Number typed = number_argument(job_.request.text("number"), "x");
    const bool as_written = typed.type == NumberType::unknown && owner_of(typed.digits) != nullptr;
    return as_written ? typed.digits : call::written(plan().numbering().normalise(typed));
  }

  management::Account open_account() {
    key_.number = national_number();
    const settings::Subscriber* const owner = owner_of(key_.number);
    if (owner == nullptr) {
      throw Failure{Status::failed,
                    fmt::format("no subscriber has the number {}; see `isdnx show subscribers`",
                                key_.number.view())};
    }
    return {plant_.exchange().switchboard(), *owner};
  }

  void conclude(std::optional<management::Refusal> refusal, std::string_view outcome) {
    const std::string_view kind = spelling_of(store::kind_words, key_.kind);
    if (refusal == management::Refusal::not_subscribed) {
      throw Failure{
          Status::failed,
          fmt::format("{} does not subscribe to {}; add it to the subscriber's `services`",
                      key_.number.view(),
                      key_.kind == store::Kind::hotline
                          ? "hotline-immediate or hotline-delayed on a basic access"
                          : kind)};
    }
    if (refusal) {
      throw Failure{Status::failed,
                    fmt::format("{} has no such {} of its own; see `isdnx show forwards`",
                                key_.number.view(), kind)};
    }
    job_.reply.message = fmt::format("The {} of {} {}.", kind, key_.number.view(), outcome);
  }

  Plant& plant_;
  Job& job_;
  store::RegistrationKey key_;
};

}  // namespace

void set_forward(Plant& plant, Job& job) {
  Change{plant, job, word_argument(forwarding_words, job.request.text("kind"))}.put();
}

void clear_forward(Plant& plant, Job& job) {
  Change{plant, job, word_argument(forwarding_words, job.request.text("kind"))}.erase();
}

void set_hotline(Plant& plant, Job& job) { Change{plant, job, store::Kind::hotline}.put(); }

void clear_hotline(Plant& plant, Job& job) { Change{plant, job, store::Kind::hotline}.erase(); }

}  // namespace isdnx::daemon
