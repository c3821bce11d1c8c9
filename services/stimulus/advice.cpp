// What the network tells a user unasked.

#include "services/interworking/dss1/callee.hpp"
#include "services/stimulus/display.hpp"
#include "services/stimulus/steps.hpp"
#include "services/supplementary/charging.hpp"

namespace isdnx::stimulus {
namespace {

// ITE-CD-005 11.1.1: only a basic access has the display.
void add_charge(const dss1::AccessLeg& leg, std::uint32_t units, q931::ElementList& elements) {
  elements.add(q931::ie::charged_units, units);
  if (!leg.access().layer3().access().primary) {
    elements.add(q931::ie::display, text_for_charge(leg.call().plan().settings(), units));
  }
}

}  // namespace

call::Verdict write_waiting(dss1::Callee& leg, const call::Setup& setup,
                            q931::ElementList& elements) {
  if (setup.waiting) {
    elements.add(q931::ie::display, text_for(leg.call().plan().settings(), leg.profile(),
                                             &settings::DisplayTexts::call_waiting));
  }
  return call::Verdict::go_on;
}

call::Verdict write_charge(dss1::AccessLeg& leg, const call::MidCall& signal) {
  const auto* const charge = std::get_if<call::Charge>(&signal);
  if (charge == nullptr || leg.profile() != settings::Profile::telefonica) {
    return call::Verdict::go_on;
  }
  q931::ElementList elements;
  add_charge(leg, charge->units, elements);
  leg.signalling().information(elements);
  return call::Verdict::handled;
}

call::Verdict write_total(dss1::AccessLeg& leg, const call::Release& /*release*/,
                          q931::ElementList& elements) {
  if (leg.profile() == settings::Profile::telefonica && leg.signalling().outgoing()) {
    if (const auto units = supplementary::charging::total(leg.call())) {
      add_charge(leg, *units, elements);
    }
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::stimulus
