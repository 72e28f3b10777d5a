schema: 1
ico: "51966255"
name: BCF ENERGY, s. r. o.
address: Zvolenská cesta 14, 974 05 Banská Bystrica
