#include "tools/draft/entry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <sstream>

#include "services/settings/file/text_file.hpp"
#include "tools/control/reply.hpp"
#include "tools/control/request.hpp"

namespace isdnx::draft {
namespace {

constexpr unsigned highest_channel = 32767;

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream{text};
  for (std::string part; std::getline(stream, part, separator);) {
    parts.emplace_back(settings::trimmed(part));
  }
  return parts;
}

}  // namespace

std::string Entry::word() const {
  std::string plain = lower_case(value);
  std::erase_if(plain, [](char letter) { return letter == '"' || letter == '\''; });
  return plain;
}

std::vector<std::string> Entry::words() const { return split(word(), ','); }

std::vector<unsigned> Entry::channels(Notes& notes) const {
  std::string list = word();
  list = boost::replace_all_copy(list.substr(0, list.find(':')), "\u2013", "-");
  for (const auto& [loose, tight] :
       {std::pair{"\t", " "}, {"  ", " "}, {" ,", ","}, {", ", ","}, {" -", "-"}, {"- ", "-"}}) {
    while (list.find(loose) != std::string::npos) {
      boost::replace_all(list, loose, tight);
    }
  }
  try {
    return control::parse_ranges(list.substr(0, list.find_last_not_of(',') + 1), "channel", 1,
                                 highest_channel);
  } catch (const control::Failure& failure) {
    note(notes, failure.what());
    return {};
  }
}

bool Entry::is_true() const {
  const std::string answer = word();
  return answer == "yes" || answer == "true" || answer == "y" || answer == "t" || answer == "1" ||
         answer == "on";
}

void Entry::note(Notes& notes, std::string text) const {
  const auto is_same = [&](const settings::Problem& other) {
    return other.line == line && other.file == file && other.text == text;
  };
  if (std::none_of(notes.begin(), notes.end(), is_same)) {
    notes.push_back({false, file, line, printable(key), std::move(text)});
  }
}

std::vector<std::string> lines_of(const std::string& path) {
  std::string text = settings::decode_text(settings::read_file(path));
  if (text.find('\0') != std::string::npos) {
    throw std::runtime_error{"this is not a text file"};
  }
  boost::replace_all(text, "\u00A0", " ");
  boost::replace_all(text, "\u201C", "\"");
  boost::replace_all(text, "\u201D", "\"");
  return split(text, '\n');
}

std::string lower_case(std::string_view text) { return boost::to_lower_copy(std::string{text}); }

std::optional<unsigned> whole_number(std::string_view text) {
  unsigned number = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
  return fault == std::errc{} && end == text.data() + text.size() ? std::optional{number}
                                                                  : std::nullopt;
}

}  // namespace isdnx::draft
