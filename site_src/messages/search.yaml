search.lead:
  sk: Napríklad názov alebo IČO, „DD2“, „tepelné čerpadlo“ alebo číslo v tvare 123/2025.
  en: Such as a name or company ID, “DD2”, “heat pump” or a number like 123/2025.
search.searching: {sk: Hľadá sa…, en: Searching…}
search.none:
  sk: Nič sa nenašlo. Skúste menej slov. Rozhodnutie či spoločnosť tu tiež zatiaľ nemusia byť.
  en: Nothing matches. Try fewer words; it may also be a decision or a company that we do not hold yet.
search.no_script:
  sk: Hľadanie potrebuje JavaScript. Všetko však nájdete aj v týchto zoznamoch.
  en: Search needs JavaScript, but everything is also in these lists.
