embed.title: {sk: "Regulované ceny elektriny: {name}", en: "Regulated electricity prices: {name}"}
embed.all_ended:
  sk: Na dnešný deň ceny nemáme. Toto sú posledné, ktoré máme, a už neplatia.
  en: We hold no prices for today. These are the last that we hold, and they have ended.
embed.no_such_tariff:
  sk: Sadzbu „{code}“ pri tejto spoločnosti nemáme, preto uvádzame všetky.
  en: We hold no tariff “{code}” for this company, so all are shown.
embed.covers.supply:
  sk: Ceny za dodávku sú maximálne; distribúcia sa platí zvlášť.
  en: Supply prices are maximum prices; distribution is paid on top.
embed.covers.distribution:
  sk: Ceny za distribúciu nezahŕňajú samotnú elektrinu.
  en: Distribution prices do not include the energy itself.
embed.credit:
  sk: je neoficiálny, strojovo prepísaný prehľad. Záväzné je len rozhodnutie ÚRSO.
  en: is an unofficial, model-transcribed reference. Only ÚRSO’s decision is binding.

badge.alt: {sk: "Regulované ceny elektriny: {code}, {name}", en: "Regulated electricity prices: {code}, {name}"}
badge.days: {sk: "Platnosť: {span}", en: "Valid: {span}"}
badge.covers.supply:
  sk: Maximálne ceny bez distribúcie, daní a odvodov.
  en: Maximum prices, without distribution, taxes or levies.
badge.covers.distribution:
  sk: Ceny za distribúciu bez daní a odvodov.
  en: Distribution prices, without taxes or levies.
badge.source: {sk: "Zdroj: ÚRSO {numbers}", en: "Source: ÚRSO {numbers}"}
badge.uncertain: {sk: "Od {day} môže existovať novšia zmena.", en: "From {day} a later amendment may exist."}
badge.credit: {sk: "Sadzobník, neoficiálny prehľad", en: "Sadzobník, an unofficial reference"}

builder.lead:
  sk: Dajte si na web odkaz, cenník, kalkulačku alebo štítok s cenou. Vložíte ich raz a nové ceny sa v nich objavia samy.
  en: Put a link, a price table, a calculator or a price badge on your site. Paste it once, and new prices appear in it by themselves.
builder.no_script:
  sk: Zostavenie kódu potrebuje JavaScript. Adresa stránky každej spoločnosti a sadzby je trvalý odkaz aj bez neho.
  en: Building the code needs JavaScript. Even without it, the address of each company’s and tariff’s page is a permanent link.
builder.nothing: {sk: Zatiaľ nemáme žiadne rozhodnutie., en: We hold no decision yet.}
builder.choose: {sk: "1. Vyberte", en: "1. Choose"}
builder.copy: {sk: "2. Skopírujte", en: "2. Copy"}
builder.preview: {sk: Takto to bude vyzerať, en: How it will look}
builder.company: {sk: Spoločnosť, en: Company}
builder.all_tariffs: {sk: Všetky sadzby, en: All tariffs}
builder.language: {sk: Jazyk vašej stránky, en: Your page’s language}
builder.vat: {sk: Najprv zobraziť ceny s DPH, en: Open on prices with VAT}
builder.kind: {sk: Čo chcete na svoj web, en: What you want on your site}
builder.kind.link: {sk: Trvalý odkaz, en: Permanent link}
builder.about.link: {sk: "Na ceny, podmienky a ich históriu.", en: "To the prices, conditions and history."}
builder.words.link: {sk: "Regulované ceny elektriny: {of}", en: "Regulated electricity prices: {of}"}
builder.kind.calculator-link: {sk: Odkaz na kalkulačku, en: Calculator link}
builder.about.calculator-link: {sk: Otvorí ju s vašou sadzbou., en: Opens it with your tariff chosen.}
builder.words.calculator-link: {sk: "Vypočítajte si účet: {of}", en: "Work out your bill: {of}"}
builder.kind.table: {sk: Cenník, en: Price table}
builder.about.table: {sk: Tabuľka platných cien vo vašej stránke., en: "The prices in force, inside your page."}
builder.words.table: {sk: "Cenník elektriny: {of}", en: "Electricity prices: {of}"}
builder.kind.calculator: {sk: Vložená kalkulačka, en: Embedded calculator}
builder.about.calculator: {sk: Výpočet účtu vo vašej stránke., en: "A bill worked out inside your page."}
builder.words.calculator: {sk: "Kalkulačka ceny elektriny: {of}", en: "Electricity bill calculator: {of}"}
builder.kind.badge: {sk: Štítok s cenou, en: Price badge}
builder.about.badge: {sk: Obrázok s cenami sadzby a ich platnosťou., en: A picture of a tariff’s prices and dates.}
builder.words.badge: {sk: "Regulované ceny elektriny: {of}", en: "Regulated electricity prices: {of}"}
builder.address: {sk: Adresa, en: Address}
builder.address_hint:
  sk: Do e-mailu, na faktúru alebo ako cieľ vlastného odkazu.
  en: For an email, an invoice or a link of your own.
builder.code: {sk: Kód HTML, en: HTML code}
builder.code_hint:
  sk: Vložte ho celý do svojej stránky. V redakčnom systéme použite blok „Vlastné HTML“.
  en: Paste all of it into your page. In a site editor, use a “Custom HTML” block.
builder.copy.address: {sk: Kopírovať adresu, en: Copy the address}
builder.copy.code: {sk: Kopírovať kód, en: Copy the code}
builder.copied: {sk: Skopírované., en: Copied.}
builder.selected:
  sk: Text je označený. Skopírujte ho cez Ctrl+C alebo z ponuky.
  en: The text is selected. Copy it with Ctrl+C or from the menu.
builder.local:
  sk: Tieto adresy vedú na váš počítač. Kód pre verejný web skopírujte zo zverejneného Sadzobníka.
  en: These addresses lead to your own computer. For a public site, copy the code from the published Sadzobník.
builder.unknown_company:
  sk: Spoločnosť s IČO „{ico}“ nemáme. Vyberte inú zo zoznamu.
  en: We hold no company with the ID “{ico}”. Pick another from the list.
builder.unknown_tariff:
  sk: Sadzbu „{code}“ pri tejto spoločnosti nemáme. Vyberte inú zo zoznamu.
  en: We hold no tariff “{code}” for this company. Pick another from the list.

builder.questions: {sk: Časté otázky, en: Common questions}
builder.question.new_prices: {sk: "Čo ak sa ceny zmenia?", en: "What if prices change?"}
builder.answer.new_prices:
  sk: Nič nemusíte meniť. Keď pridáme nové rozhodnutie, cenník ukáže aj budúce ceny a staré po ich poslednom dni skryje. Štítok vždy ukazuje najnovšie ceny, ktoré máme, aj keď ešte alebo už neplatia; preto na ňom sú dátumy.
  en: You change nothing. Once we add a new decision, the table shows the coming prices too, and hides the old ones after their last day. The badge always shows the newest prices that we hold, even if they have not started or have ended; that is why it prints their dates.
builder.question.lasting: {sk: "Vydržia adresy?", en: "Will the addresses last?"}
builder.answer.lasting:
  sk: Áno. Tvorí ich IČO a kód sadzby, takže prežijú nové rozhodnutie aj zmenu názvu firmy. Stránka zrušenej sadzby ostáva.
  en: Yes. They are made of your company ID and the tariff’s code, so they outlast a new decision or a new company name. The page of a tariff that has ended stays.
builder.question.rivals: {sk: "Ukáže sa u nás konkurencia?", en: "Will it show our competitors?"}
builder.answer.rivals:
  sk: Nie. Cenník aj vložená kalkulačka ponúkajú a porovnávajú len vaše sadzby. Odkazy z nich vedú na Sadzobník, kde sú aj ostatné spoločnosti.
  en: No. The table and the embedded calculator offer and compare only your tariffs. Their links lead to Sadzobník, which has the other companies too.
builder.question.privacy: {sk: "Sledujete návštevníkov?", en: "Do you track visitors?"}
builder.answer.privacy:
  sk: Nie. Nepoužívame cookies ani analytiku. Kalkulačka počíta v prehliadači a zadané údaje nikam neposiela; do úložiska prehliadača si odkladá len svoj program a ceny.
  en: No. We use no cookies and no analytics. The calculator works in the browser and sends nothing that is typed; it keeps only its own program and the prices in the browser’s storage.
builder.question.scripts: {sk: "Čo ak náš web nepovolí skript?", en: "What if our site forbids scripts?"}
builder.answer.scripts:
  sk: Skript len prispôsobuje výšku rámu obsahu. Bez neho cenník aj kalkulačka fungujú v ráme s pevnou výškou, ktorú zmeníte číslom za „height“. Ak web nepovolí ani rámy, použite štítok alebo odkaz.
  en: The script only fits the frame’s height to its content. Without it, the table and the calculator work in a frame of fixed height, which is the number after “height”. If your site forbids frames too, use the badge or a link.
builder.question.absent: {sk: "Prečo tu nie je naša firma?", en: "Why is our company not here?"}
builder.answer.absent:
  sk: V zozname sú len spoločnosti, ktorých cenové rozhodnutie máme. Prehľad nie je úplný.
  en: The list has only the companies for which we hold a price decision. It is not complete.
builder.question.trust: {sk: "Sú údaje overené?", en: "Is the data checked?"}
builder.answer.trust:
  sk: Prepísal ich jazykový model a človek ich neskontroloval. Pred zverejnením si ceny porovnajte so svojím rozhodnutím; záväzné je len jeho znenie.
  en: It is model-transcribed, and no person has checked it. Before you publish, compare the prices with your decision; only its text is binding.

reuse.title: {sk: Sledovať a použiť, en: Follow and reuse}
reuse.feed: {sk: Nové rozhodnutia (Atom), en: New decisions (Atom)}
reuse.calendar: {sk: Kalendár platnosti cien (iCalendar), en: Calendar of starts and ends (iCalendar)}
reuse.json: {sk: Údaje (JSON), en: Data (JSON)}
reuse.excel: {sk: Všetky ceny pre Excel (CSV), en: Every price for Slovak Excel (CSV)}
reuse.builder: {sk: Vložiť na svoj web, en: Put this on your site}

lost.nearest: {sk: "Možno hľadáte:", en: "You may be looking for:"}
