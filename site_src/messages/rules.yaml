table.use: {sk: Pásma využitia nabíjacej stanice, en: Bands of a charging station’s use}
table.surcharge: {sk: Tabuľka prirážok za účinník, en: Table of power-factor surcharges}
table.losses:
  sk: Jalové straty transformátora v kVArh za mesiac
  en: A transformer’s reactive losses, in kVArh a month
table.capacitors:
  sk: Kondenzátory, ktoré transformátor vykompenzujú
  en: Capacitors that compensate a transformer
column.use: {sk: Využitie do, en: Use up to}
column.capacity_share: {sk: Z ceny kapacity, en: Of the capacity price}
column.distribution_share: {sk: Z ceny distribúcie, en: Of the distribution price}
column.surcharge: {sk: Prirážka, en: Surcharge}
column.kva: {sk: Výkon (kVA), en: Rating (kVA)}
column.core: {sk: Jadro, en: Core}
column.kvar: {sk: Kondenzátor (kVAr), en: Capacitor (kVAr)}
column.older_kvar: {sk: Starší rad (kVAr), en: Older range (kVAr)}
column.amperes: {sk: Prúd (A), en: Current (A)}
