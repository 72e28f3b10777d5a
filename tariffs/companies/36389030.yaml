schema: 1
ico: "36389030"
name: OFZ, a.s.
address: Široká 381, 027 41 Oravský Podzámok
