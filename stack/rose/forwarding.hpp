#pragma once

#include <boost/container/static_vector.hpp>
#include <optional>
#include <string>

#include "stack/rose/address.hpp"
#include "stack/rose/codes.hpp"

// EN 300 207: the operations that manage forwarding, outside any call.
namespace isdnx::rose {

enum class Procedure : Octet { cfu = 0, cfb = 1, cfnr = 2 };

// Which forwarding an operation is about.
struct ForwardingScope {
  Procedure procedure = Procedure::cfu;
  BasicService basic_service = BasicService::all;
  std::optional<Number> served_user;  // none: all the numbers of the access

  bool operator==(const ForwardingScope&) const = default;
};

struct Forwarding {
  ForwardingScope scope;
  Address forwarded_to;

  bool operator==(const Forwarding&) const = default;
};

struct ActivationDiversion : Forwarding {
  static constexpr Code operation{7};
  static constexpr std::string_view name = "ActivationDiversion";
};

struct DeactivationDiversion : ForwardingScope {
  static constexpr Code operation{8};
  static constexpr std::string_view name = "DeactivationDiversion";
};

struct ActivationStatusNotification : Forwarding {
  static constexpr Code operation{9};
  static constexpr std::string_view name = "ActivationStatusNotificationDiv";
};

struct DeactivationStatusNotification : ForwardingScope {
  static constexpr Code operation{10};
  static constexpr std::string_view name = "DeactivationStatusNotificationDiv";
};

struct InterrogationDiversion : ForwardingScope {
  static constexpr Code operation{11};
  static constexpr std::string_view name = "InterrogationDiversion";
};

struct InterrogationResult {
  static constexpr Code operation = InterrogationDiversion::operation;
  static constexpr std::string_view name = InterrogationDiversion::name;

  boost::container::static_vector<Forwarding, 29> forwardings;

  bool operator==(const InterrogationResult&) const = default;
};

struct InterrogateServedUserNumbers {
  static constexpr Code operation{17};
  static constexpr std::string_view name = "InterrogateServedUserNumbers";

  bool operator==(const InterrogateServedUserNumbers&) const = default;
};

struct ServedUserNumbers {
  static constexpr Code operation = InterrogateServedUserNumbers::operation;
  static constexpr std::string_view name = InterrogateServedUserNumbers::name;

  boost::container::static_vector<Number, 99> numbers;

  bool operator==(const ServedUserNumbers&) const = default;
};

void write(Writer& out, const ForwardingScope& scope);
void read(Reader& in, ForwardingScope& scope);
std::string words(const ForwardingScope& scope);

void write(Writer& out, const Forwarding& forwarding);
void read(Reader& in, Forwarding& forwarding);
std::string words(const Forwarding& forwarding);

void write(Writer& out, const InterrogationResult& result);
void read(Reader& in, InterrogationResult& result);
std::string words(const InterrogationResult& result);

void write(Writer& out, const ServedUserNumbers& result);
void read(Reader& in, ServedUserNumbers& result);
std::string words(const ServedUserNumbers& result);

}  // namespace isdnx::rose
