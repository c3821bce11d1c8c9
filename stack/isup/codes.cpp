#include "stack/isup/codes.hpp"

namespace isdnx::isup {
namespace {

using Type = MessageType;

constexpr Format::Fixed backward{Code::backward_indicators, 2};
constexpr Format::Fixed supervision{Code::group_supervision, 1};
constexpr Format::Fixed facility{Code::facility_indicator, 1};
constexpr Format::Fixed suspension{Code::suspend_indicators, 1};
constexpr Code group_range = Code::range_and_status;

constexpr Format foreign(Octet type, std::string_view acronym, std::string_view name,
                         bool has_optional_part = true) {
  return {static_cast<Type>(type), acronym, name, {}, {}, has_optional_part, false};
}

constexpr Format unknown_format = foreign(0, "unknown", "unknown message");

constexpr Format formats[] = {
    {Type::iam,
     "IAM",
     "initial address",
     {{{Code::connection_indicators, 1},
       {Code::forward_indicators, 2},
       {Code::calling_category, 1},
       {Code::medium_requirement, 1}}},
     {Code::called_number},
     true},
    {Type::sam, "SAM", "subsequent address", {}, {Code::subsequent_number}, true},
    {Type::inr, "INR", "information request", {{{Code::information_request, 2}}}, {}, true},
    {Type::inf, "INF", "information", {{{Code::information_indicators, 2}}}, {}, true},
    {Type::cot, "COT", "continuity", {{{Code::continuity, 1}}}, {}, false},
    {Type::acm, "ACM", "address complete", {backward}, {}, true},
    {Type::con, "CON", "connect", {backward}, {}, true},
    {Type::anm, "ANM", "answer", {}, {}, true},
    {Type::rel, "REL", "release", {}, {Code::cause}, true},
    {Type::sus, "SUS", "suspend", {suspension}, {}, true},
    {Type::res, "RES", "resume", {suspension}, {}, true},
    {Type::rlc, "RLC", "release complete", {}, {}, true},
    {Type::ccr, "CCR", "continuity check request", {}, {}, false},
    {Type::rsc, "RSC", "reset circuit", {}, {}, false},
    {Type::blo, "BLO", "blocking", {}, {}, false},
    {Type::ubl, "UBL", "unblocking", {}, {}, false},
    {Type::bla, "BLA", "blocking acknowledgement", {}, {}, false},
    {Type::uba, "UBA", "unblocking acknowledgement", {}, {}, false},
    {Type::grs, "GRS", "group reset", {}, {group_range}, false},
    {Type::gra, "GRA", "group reset acknowledgement", {}, {group_range}, false},
    {Type::cgb, "CGB", "group blocking", {supervision}, {group_range}, false},
    {Type::cgu, "CGU", "group unblocking", {supervision}, {group_range}, false},
    {Type::cgba, "CGBA", "group blocking acknowledgement", {supervision}, {group_range}, false},
    {Type::cgua, "CGUA", "group unblocking acknowledgement", {supervision}, {group_range}, false},
    {Type::far, "FAR", "facility request", {facility}, {}, true},
    {Type::faa, "FAA", "facility accepted", {facility}, {}, true},
    {Type::frj, "FRJ", "facility reject", {facility}, {Code::cause}, true},
    {Type::cqm, "CQM", "group query", {}, {group_range}, false},
    {Type::cqr, "CQR", "group query response", {}, {group_range, Code::circuit_states}, false},
    {Type::cpg, "CPG", "call progress", {{{Code::event, 1}}}, {}, true},
    {Type::usr, "USR", "user-to-user information", {}, {Code::user_information}, true},
    {Type::ucic, "UCIC", "unequipped circuit", {}, {}, false},
    {Type::cfn, "CFN", "confusion", {}, {Code::cause}, true},
    {Type::fac, "FAC", "facility", {}, {}, true},
    {Type::upt, "UPT", "user part test", {}, {}, true},
    {Type::upa, "UPA", "user part available", {}, {}, true},
    {Type::idr, "IDR", "identification request", {}, {}, true},
    {Type::irs, "IRS", "identification response", {}, {}, true},
    {Type::sgm, "SGM", "segmentation", {}, {}, true},
    foreign(0x08, "FOT", "forward transfer"),
    foreign(0x24, "LPA", "loop back acknowledgement", false),
    foreign(0x28, "PAM", "pass-along", false),
    foreign(0x30, "OLM", "overload", false),
    foreign(0x31, "CRG", "charge information", false),
    foreign(0x32, "NRM", "network resource management"),
    foreign(0x40, "LOP", "loop prevention"),
    foreign(0x41, "APM", "application transport"),
    foreign(0x42, "PRI", "pre-release information"),
    foreign(0x43, "SDN", "subsequent directory number"),
};

constexpr auto format_by_type = [] {
  std::array<const Format*, 256> index{};
  index.fill(&unknown_format);
  for (const Format& format : formats) {
    index[static_cast<Octet>(format.type)] = &format;
  }
  return index;
}();

struct ParameterName {
  Octet code;
  std::string_view name;
};

// ISUP'92 and the hop counter. Later parameters come with instructions for those who do not act on
// them, so it is right not to recognise them.
constexpr ParameterName parameter_names[] = {
    {0x01, "Call reference"},
    {0x02, "Transmission medium requirement"},
    {0x03, "Access transport"},
    {0x04, "Called party number"},
    {0x05, "Subsequent number"},
    {0x06, "Nature of connection"},
    {0x07, "Forward call indicators"},
    {0x08, "Optional forward call indicators"},
    {0x09, "Calling party's category"},
    {0x0A, "Calling party number"},
    {0x0B, "Redirecting number"},
    {0x0C, "Redirection number"},
    {0x0D, "Connection request"},
    {0x0E, "Information request indicators"},
    {0x0F, "Information indicators"},
    {0x10, "Continuity indicators"},
    {0x11, "Backward call indicators"},
    {0x12, "Cause"},
    {0x13, "Redirection information"},
    {0x15, "Group supervision type"},
    {0x16, "Range and status"},
    {0x18, "Facility indicator"},
    {0x1A, "Closed user group interlock code"},
    {0x1D, "User service information"},
    {0x1E, "Signalling point code"},
    {0x20, "User-to-user information"},
    {0x21, "Connected number"},
    {0x22, "Suspend/resume indicators"},
    {0x23, "Transit network selection"},
    {0x24, "Event information"},
    {0x26, "Circuit state indicator"},
    {0x27, "Automatic congestion level"},
    {0x28, "Original called number"},
    {0x29, "Optional backward call indicators"},
    {0x2A, "User-to-user indicators"},
    {0x2B, "Origination ISC point code"},
    {0x2C, "Generic notification"},
    {0x2D, "Call history information"},
    {0x2E, "Access delivery information"},
    {0x2F, "Network specific facility"},
    {0x30, "User service information prime"},
    {0x31, "Propagation delay counter"},
    {0x32, "Remote operations"},
    {0x33, "Service activation"},
    {0x34, "User teleservice information"},
    {0x35, "Transmission medium used"},
    {0x36, "Call diversion information"},
    {0x37, "Echo control information"},
    {0x38, "Message compatibility information"},
    {0x39, "Parameter compatibility information"},
    {0x3A, "MLPP precedence"},
    {0x3B, "MCID request indicators"},
    {0x3C, "MCID response indicators"},
    {0x3D, "Hop counter"},
    {0x3E, "Transmission medium requirement prime"},
    {0x3F, "Location number"},
    {0x40, "Redirection number restriction"},
    {0xC0, "Generic number"},
    {0xC1, "Generic digits"},
};

constexpr auto name_by_code = [] {
  std::array<std::string_view, 256> index{};
  index.fill("");
  for (const ParameterName& row : parameter_names) {
    index[row.code] = row.name;
  }
  return index;
}();

}  // namespace

const Format& format_of(MessageType type) { return *format_by_type[static_cast<Octet>(type)]; }

std::string_view name_of(MessageType type) { return format_of(type).acronym; }

std::string_view name_of(Code code) { return name_by_code[static_cast<Octet>(code)]; }

}  // namespace isdnx::isup
