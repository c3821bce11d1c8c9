#include "stack/isup/parameter_list.hpp"

namespace isdnx::isup {

ParameterList::ParameterList(Octets octets) {
  while (octets.size() >= 2 && octets.size() >= 2U + octets[1]) {
    add(Parameter{Code{octets[0]}, octets.subspan(2, octets[1])});
    octets = octets.subspan(2U + octets[1]);
  }
}

std::optional<Octets> ParameterList::find(Code code) const {
  for (const Parameter parameter : *this) {
    if (parameter.code == code) {
      return parameter.contents;
    }
  }
  return std::nullopt;
}

void ParameterList::add(Parameter parameter) {
  const std::size_t length = parameter.contents.size();
  if (length <= Contents::capacity && octets_.size() + 2 + length <= decltype(octets_)::capacity) {
    octets_.push_back(static_cast<Octet>(parameter.code));
    octets_.push_back(static_cast<Octet>(length));
    octets_.append(parameter.contents);
  }
}

}  // namespace isdnx::isup
