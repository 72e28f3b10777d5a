schema: 1
key: siet
ico: "12345679"
name: Severná sieť, a. s.
short_name: Sever
territory: {sk: sever, en: the north}
usual_supplier: svetlo
