changes.title: {sk: "Čo zmenilo rozhodnutie {number}", en: "What decision {number} changed"}
changes.about:
  sk: "{company}: staré a nové ceny elektriny a dôvod zmeny."
  en: "{company}: the old and new electricity prices, and the reason for the change."
changes.other: {sk: Porovnať s iným rozhodnutím, en: Compare with another decision}
changes.method: {sk: Ako porovnávame, en: How we compare}

diff.lead:
  sk: Ceny a podmienky dvoch rozhodnutí vedľa seba, aj od rôznych spoločností.
  en: The prices and conditions of two decisions side by side, from different companies too.
diff.no_script:
  sk: Porovnanie potrebuje JavaScript. Bez neho nájdete pri každom rozhodnutí odkaz „Čo sa zmenilo“.
  en: Comparing needs JavaScript. Without it, each decision’s page still links to what it changed.
diff.side.a: {sk: Prvé rozhodnutie, en: One decision}
diff.side.b: {sk: Druhé rozhodnutie, en: The other decision}
diff.pick: {sk: Vyberte…, en: Choose…}
diff.supply: {sk: dodávka, en: supply}
diff.distribution: {sk: distribúcia, en: distribution}
diff.choose: {sk: Vyberte dve rozhodnutia., en: Choose two decisions.}
diff.alone:
  sk: Kým nevyberiete aj ďalšie, porovnávame {number} s cenami pred ním.
  en: Until you choose another, {number} is compared with the prices before it.
diff.same:
  sk: Na oboch stranách je {number}, a tak ho porovnávame s cenami pred ním.
  en: Both sides name {number}, so it is compared with the prices before it.
diff.done: {sk: "Porovnávame {a} a {b}.", en: "Comparing {a} and {b}."}
diff.unknown:
  sk: Rozhodnutie „{number}“ nemáme. Vyberte iné zo zoznamu.
  en: We hold no decision “{number}”. Choose another from the list.
