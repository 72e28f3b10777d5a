runtime.progress: {sk: Načítanie výpočtu, en: Loading the calculation}
runtime.loading: {sk: Výpočet sa načítava…, en: Loading the calculation…}
runtime.ready: {sk: Počíta sa priamo vo vašom prehliadači., en: Calculated right in your browser.}
runtime.download:
  sk: Súbory na výpočet sa nepodarilo stiahnuť, preto sa výsledok neprepočítava. Vaše údaje zostali vyplnené.
  en: The files for the calculation could not be downloaded, so the result is not being updated. What you typed is kept.
runtime.offline:
  sk: Ste bez pripojenia a súbory na tento výpočet nie sú uložené, preto sa výsledok neprepočítava. Vaše údaje zostali vyplnené.
  en: You are offline and the files for this calculation are not stored, so the result is not being updated. What you typed is kept.
runtime.start:
  sk: Výpočet sa nepodarilo spustiť. Ak nepomôže ďalší pokus, aktualizujte prehliadač a povoľte v ňom WebAssembly.
  en: The calculation could not be started. If trying again does not help, update your browser and allow WebAssembly in it.
runtime.crash:
  sk: Výpočet sa opakovane prerušil, možno pre nedostatok pamäte. Vaše údaje zostali vyplnené.
  en: The calculation keeps stopping, perhaps for lack of memory. What you typed is kept.
runtime.error:
  sk: Pre tieto údaje výpočet zlyhal, preto im zobrazený výsledok nemusí zodpovedať.
  en: The calculation failed for these values, so the result shown may not match them.
runtime.outdated:
  sk: Vyšla novšia verzia stránky a ceny sa mohli zmeniť. Po obnovení zostanú údaje vyplnené, súbor však treba vložiť znova.
  en: A newer version of this page is out, and prices may have changed. Reloading keeps what you typed, but a file must be added again.
runtime.retry: {sk: Skúsiť znova, en: Try again}
runtime.reload: {sk: Obnoviť stránku, en: Reload the page}
runtime.noscript:
  sk: Na prepočet treba zapnúť JavaScript. Stránky s cenami fungujú aj bez neho.
  en: Recalculating needs JavaScript. The price pages work without it.
runtime.unstarted:
  sk: Skripty stránky sa zatiaľ nenačítali, preto sa výsledok neprepočítava. Skúste stránku obnoviť.
  en: The page’s scripts have not loaded yet, so the result is not being updated. Try reloading the page.
runtime.stored:
  sk: "Server je nedostupný, preto vidíte uloženú kópiu. Ceny sú podľa stavu k {time} a odvtedy sa mohli zmeniť."
  en: "The server cannot be reached, so this is a stored copy. Its prices are as of {time} and may have changed since."
runtime.offline_title: {sk: Ste bez pripojenia, en: You are offline}
runtime.offline_text:
  sk: Táto stránka nie je v prehliadači uložená a server je nedostupný. Bez pripojenia fungujú len stránky, ktoré ste už otvorili.
  en: This page is not stored in your browser, and the server cannot be reached. Only pages that you have opened before work offline.
