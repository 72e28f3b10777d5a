schema: 1
ico: "35823542"
name: Bratislavská teplárenská, a.s.
address: Turbínová 3, 829 05 Bratislava - mestská časť Nové Mesto
