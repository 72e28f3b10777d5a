schema: 1
key: juh
name: Južná sieť, a. s.
short_name: Juh
activities: [distribution]
territory: {sk: juh, en: the south}
