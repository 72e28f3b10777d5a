schema: 1
key: zsd
ico: "36361518"
name: Západoslovenská distribučná, a.s.
short_name: ZSD
other_names: [ZSDIS]
activities: [distribution]
large: true
territory:
  sk: západné Slovensko
  en: western Slovakia
eic_prefix: 24ZZS
usual_supplier: zse
closed_to_solar:
  tariffs: [D1, D2]
  valid_from: 2025-07-01
  url: https://zsdis.sk/Uvod/Online-sluzby/Kapacitna-poradna
price_pages:
  - https://www.zsdis.sk/documents/96353/ZSD-Cennik-za-distribuciu-A5_0126_final.pdf
  - http://www.zsdis.sk/Uvod/Spolocnost/Dokumenty/Rozhodnutia-URSO
  - https://www.urso.gov.sk/ceny-energii-na-rok-2026/
remarks:
  - sk: >-
      IČO je z dvoch neoficiálnych zdrojov, nie z registra.
    en: >-
      The IČO comes from two unofficial sources, not from the register.
