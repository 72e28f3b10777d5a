schema: 1
ico: "12345679"
name: Ukážková energia, s. r. o.
address: Skúšobná 7, 010 01 Žilina
