#pragma once

#include <string>

namespace isdnx::settings {

// [display.PROFILE]: ITE-CD-005 annex I.
struct DisplayTexts {
  std::string registered;
  std::string refused;
  std::string not_registered;
  std::string erased;
  std::string call_waiting;
  std::string held;
  std::string retrieved;
  std::string hold_refused;
  std::string mcid_recorded;
  std::string mcid_refused;
  std::string voicemail_accepted;
  std::string voicemail_refused;
  std::string voicemail_active;
  std::string voicemail_inactive;

  bool operator==(const DisplayTexts&) const = default;
};

// [display]
struct Display {
  bool underscore_as_space = false;
  std::string units = "_PASOS";  // follows a charge, which only `telefonica` displays
  DisplayTexts telefonica{
      .registered = "REG-ACEPTADO",
      .refused = "REG._RECHAZADO",
      .not_registered = "NO_HAY_DESVIO",
      .erased = "DESVIO_BORRADO",
      .call_waiting = "LLAM_EN_ESPERA",
      .held = "LLAMADA_RETENIDA",
      .retrieved = "LLAMADA_RECUPERADA",
      .hold_refused = "PETICION NO ATENDIDA",
      .mcid_recorded = "REG_ACEPTADO",
      .mcid_refused = "REG_RECHAZADO",
      .voicemail_accepted = "PETICION ACEPTADA",
      .voicemail_refused = "PETICION NO ATENDIDA",
      .voicemail_active = "SERVICIO ACTIVADO",
      .voicemail_inactive = "SERVICIO DESACTIVADO",
  };
  DisplayTexts etsi{
      .registered = "REGISTERED",
      .refused = "REQUEST REFUSED",
      .not_registered = "NOTHING REGISTERED",
      .erased = "ERASED",
      .call_waiting = "CALL WAITING",
      .held = "CALL ON HOLD",
      .retrieved = "CALL RETRIEVED",
      .hold_refused = "REQUEST REFUSED",
      .mcid_recorded = "CALLER RECORDED",
      .mcid_refused = "REQUEST REFUSED",
      .voicemail_accepted = "REQUEST ACCEPTED",
      .voicemail_refused = "REQUEST REFUSED",
      .voicemail_active = "SERVICE ACTIVATED",
      .voicemail_inactive = "SERVICE DEACTIVATED",
  };

  bool operator==(const Display&) const = default;
};

}  // namespace isdnx::settings
