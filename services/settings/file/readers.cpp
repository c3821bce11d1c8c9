#include "services/settings/file/readers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <filesystem>

#include "hal/sctp/address.hpp"
#include "services/settings/file/text_file.hpp"

namespace isdnx::settings {
namespace {

constexpr Word<bool> flag_words[] = {
    {"true", true}, {"false", false}, {"yes", true}, {"no", false}};

template <class Result, class... Base>
std::optional<Result> to_number(std::string_view text, Base... base) {
  Result number{};
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, number, base...);
  return result.ec == std::errc{} && result.ptr == end ? std::optional{number} : std::nullopt;
}

}  // namespace

std::nullopt_t refuse(const Value& value, std::string_view wanted) {
  const Node& node = value.node();
  const std::string found = node.kind == Node::Kind::scalar ? in_quotes(node.text)
                            : node.kind == Node::Kind::list ? "a list"
                                                            : "a table";
  value.error(fmt::format("must be {}, not {}", wanted, found));
  return std::nullopt;
}

std::optional<std::string> read_scalar(const Value& value, std::string_view wanted) {
  if (value.node().kind != Node::Kind::scalar) {
    return refuse(value, wanted);
  }
  return std::string{trimmed(value.node().text)};
}

Reader<bool> flag() {
  return {[](const Value& value) -> std::optional<bool> {
    const auto meaning = meaning_of(flag_words, value.node().text);
    return meaning ? meaning : refuse(value, "true or false");
  }};
}

Reader<unsigned> whole(unsigned least, unsigned most) {
  return {[least, most](const Value& value) -> std::optional<unsigned> {
    const std::string_view text = value.node().text;
    const auto number = text.starts_with("0x") ? to_number<unsigned>(text.substr(2), 16)
                                               : to_number<unsigned>(text);
    if (!number || *number < least || *number > most) {
      return refuse(value, fmt::format("a whole number from {} to {}", least, most));
    }
    return number;
  }};
}

Reader<Duration> seconds(Duration least) {
  return {[least](const Value& value) -> std::optional<Duration> {
    using Seconds = std::chrono::duration<double>;
    const double shortest = Seconds{least}.count();
    const double longest = Seconds{std::chrono::hours{24}}.count();
    const auto number = to_number<double>(value.node().text);
    if (number && *number >= shortest && *number <= longest) {
      return std::chrono::round<Duration>(Seconds{*number});
    }
    return refuse(value,
                  fmt::format("seconds from {:g} to {:g}, written as 4 or 2.5", shortest, longest));
  }};
}

Reader<std::string> any_text() {
  return {[](const Value& value) { return read_scalar(value, "text"); }};
}

Reader<std::string> ia5_text(std::size_t least, std::size_t most) {
  return {[least, most](const Value& value) -> std::optional<std::string> {
    const std::string& text = value.node().text;
    const bool plain = std::all_of(text.begin(), text.end(),
                                   [](char letter) { return letter >= ' ' && letter <= '~'; });
    if (value.node().kind == Node::Kind::scalar && plain && text.size() >= least &&
        text.size() <= most) {
      return text;
    }
    return refuse(value, fmt::format("{} to {} characters of ASCII, without accents", least, most));
  }};
}

Reader<std::string> path() {
  return {[](const Value& value) -> std::optional<std::string> {
    const std::string& text = value.node().text;
    if (text.empty() || text.find('\0') != std::string::npos) {
      return refuse(value, "a path");
    }
    const auto folder = std::filesystem::absolute(value.reading().path).parent_path();
    const auto full = (folder / text).lexically_normal();
    return (full.has_filename() ? full : full.parent_path()).string();
  }};
}

Reader<std::string> ip_address() {
  return {[](const Value& value) -> std::optional<std::string> {
    constexpr std::string_view wanted = "an IP address in digits, without a port";
    auto text = read_scalar(value, wanted);
    if (text && !hal::parse_address(*text)) {
      return refuse(value, wanted);
    }
    return text;
  }};
}

Reader<BasicServices> basic_services() {
  return converted<BasicServices>(list(word(basic_service_words), 1), [](const auto& each) {
    BasicServices services;
    for (const BasicService service : each) {
      services.add(service);
    }
    return services;
  });
}

}  // namespace isdnx::settings
