#include "services/settings/keys/m3ua.hpp"
#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr unsigned highest_point_code = 16383;  // Q.704 2.2: 14 bits

constexpr Word<Network> network_words[] = {
    {"national", Network::national},
    {"international", Network::international},
};

constexpr Word<IsupVariant> variant_words[] = {
    {"q763", IsupVariant::q763},
    {"q767", IsupVariant::q767},
};

constexpr Word<SendNumbers> send_numbers_words[] = {
    {"all", SendNumbers::all},
    {"unrestricted", SendNumbers::unrestricted},
    {"none", SendNumbers::none},
};

}  // namespace

Keys<Trunk> trunk_keys() {
  return {
      {"spans", &Trunk::spans, list(any_text(), 1), Need::required},
      {"point_code", &Trunk::point_code, whole(0, highest_point_code), Need::required},
      {"peer_point_code", &Trunk::peer_point_code, whole(0, highest_point_code), Need::required},
      {"adjacent_point_code", &Trunk::adjacent_point_code, whole(0, highest_point_code)},
      {"m3ua", &Trunk::m3ua, table(m3ua_keys())},
      {"network", &Trunk::network, word(network_words)},
      {"first_cic", &Trunk::first_cic, whole(0, 4095)},
      {"routes", &Trunk::routes, list(prefix())},
      {"variant", &Trunk::variant, word(variant_words)},
      {"overlap_sending", &Trunk::overlap_sending, flag()},
      {"hop_counter", &Trunk::hop_counter, whole(0, 31)},
      {"send_numbers", &Trunk::send_numbers, word(send_numbers_words)},
      {"send_failed_numbers", &Trunk::send_failed_numbers, flag()},
      {"prefix_foreign_numbers", &Trunk::prefix_foreign_numbers, flag()},
      {"request_calling_number", &Trunk::request_calling_number, flag()},
      {"mcid", &Trunk::mcid, flag()},
      {"cug", &Trunk::cug, flag()},
  };
}

}  // namespace isdnx::settings
