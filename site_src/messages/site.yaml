site.tagline: {sk: Regulované ceny elektriny na Slovensku, en: Regulated electricity prices in Slovakia}
site.description:
  sk: Ceny z rozhodnutí ÚRSO prehľadne a so zdrojom pri každom čísle. Kalkulačka z nich vypočíta účet na cent.
  en: Prices from the decisions of the regulator, ÚRSO, with a source for every figure and a calculator that works out a bill to the cent.
site.locale: {sk: sk_SK, en: en_GB}
site.skip: {sk: Prejsť na obsah, en: Skip to the content}
site.navigation: {sk: Hlavná ponuka, en: Main}
site.more: {sk: Ďalšie stránky, en: More pages}
site.crumbs: {sk: Nadradené stránky, en: Breadcrumb}
site.search: {sk: Hľadať, en: Search}
site.search_quick: {sk: Rýchle hľadanie, en: Quick search}
site.other_language: {sk: English, en: Slovensky}
site.unofficial: {sk: Neoficiálny prehľad., en: An unofficial reference.}
site.disclaimer:
  sk: Sadzobník nie je stránkou Úradu pre reguláciu sieťových odvetví (ÚRSO). Údaje prepísal jazykový model a človek ich neskontroloval. Záväzné je len znenie rozhodnutia.
  en: Sadzobník is not a site of the Regulatory Office for Network Industries (ÚRSO). Its data is model-transcribed, and no person has checked it. Only a decision’s own text is binding.
site.held: {sk: "Rozhodnutia, ktoré máme ({count})", en: "Decisions that we hold ({count})"}

nav.calculator: {sk: Kalkulačka, en: Calculator}
nav.prices: {sk: Ceny, en: Prices}
nav.decisions: {sk: Rozhodnutia, en: Decisions}
nav.companies: {sk: Spoločnosti, en: Companies}
nav.method: {sk: Metodika, en: Method}
nav.for-suppliers: {sk: Pre dodávateľov, en: For suppliers}
nav.search: {sk: Hľadanie, en: Search}
nav.tariffs: {sk: Sadzby, en: Tariffs}
nav.levies: {sk: Dane a odvody, en: Taxes and levies}
nav.diff: {sk: Porovnanie rozhodnutí, en: Compare decisions}
nav.glossary: {sk: Slovník, en: Glossary}
