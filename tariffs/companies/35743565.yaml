schema: 1
ico: "35743565"
name: MAGNA ENERGIA a.s.
address: Nitrianska 18/7555, 921 01 Piešťany
