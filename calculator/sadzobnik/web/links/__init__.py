"""The form's state in an address, and the migrations of older links."""
