schema: 1
ico: 00151700
name: Ukážková sústava, a. s.
