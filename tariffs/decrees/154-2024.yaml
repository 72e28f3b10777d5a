schema: 1
title:
  sk: vyhláška 154/2024 Z. z.
  en: decree 154/2024
valid_from: 2025-01-01
checked_on: 2026-04-10
url: https://www.slov-lex.sk/pravne-predpisy/SK/ZZ/2024/154/

tariffs:
  DD3: {clause: § 37 ods. 4 písm. c), appliances: [ordinary]}
  DD4: {clause: § 37 ods. 4 písm. d), appliances: [storage, car]}
  DD5: {clause: § 37 ods. 4 písm. e), appliances: [direct_heating, car]}
  DD6: {clause: § 37 ods. 4 písm. f), appliances: [heat_pump, car]}
  DD7: {clause: § 37 ods. 4 písm. g), appliances: [ordinary]}
