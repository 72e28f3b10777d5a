schema: 1
ico: "12345679"
name: '<b>A & "B"</b> | {{x}}'
