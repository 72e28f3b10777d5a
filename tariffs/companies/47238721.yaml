schema: 1
ico: "47238721"
name: BIOELEKTRO ENERGY 3 s. r. o.
address: Hviezdoslavova 168/168, 018 63 Ladce
