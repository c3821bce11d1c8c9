// What `isdnx check` says of the services' settings.
#include "services/settings/load.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

TEST(ServiceSettings, EachWrongValueIsNamedWithItsKey) {
  const std::pair<Town::Extras, const char*> cases[] = {
      {{.rest = "[charging]\nunit_price = 0.0005"}, "error: charging.unit_price: must be a price"},
      {{.rest = "[charging]\nunit_price = '0,06'"}, "error: charging.unit_price: must be a price"},
      {{.rest = "[charging]\nunit_price = nan"}, "error: charging.unit_price: must be a price"},
      {{.rest = "[charging]\ncurrency = 'ELEVEN LONG'"}, "error: charging.currency"},
      {{.rest = "[display.telefonica]\nrefused = 'PETICIÓN'"}, "without accents"},
      {{.rest = "[uus]\nmax_length = 129"}, "error: uus.max_length"},
      {{.rest = "[telefonica]\nregister = [0x05]"}, "this is the message type of SETUP"},
      {{.rest = "[telefonica]\nregister_ack = [0x11, 0x12]"}, "one octet, or 0x00 and one more"},
      {{.rest = "[telefonica]\nconnected_subaddress = 0x7C"}, "for the connected number"},
      {{.rest = "[telefonica]\nmcid = '*79'"}, "cannot be told from \"*79\", the code of `mcid`"},
      {{.bob = "diversion.exceptions = [{ services = ['cw'] }]"}, "\"cw\" is not known"},
      {{.bob = "diversion.exceptions = [{ numbers = ['915550300'] }]"}, "is not among"},
      {{.bob = "profile = 'telefonica'\nadvice = 'currency'"}, "warning: subscriber.bob.advice"},
      {{.bob = "profile = 'telefonica'\ndiversion.notify_served = true"},
       "warning: subscriber.bob.diversion.notify_served"},
  };
  for (const auto& [extras, problem] : cases) {
    EXPECT_THAT(to_string(settings::load_text(Town::configuration(extras)).problems),
                testing::HasSubstr(problem));
  }
}

}  // namespace
}  // namespace isdnx::test
