schema: 1
ico: "12345678"  # fault: IČO 12345678 has a wrong check digit; those seven digits end in 9
name: Preklep, s. r. o.
