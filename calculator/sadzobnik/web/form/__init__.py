"""From what the visitor typed to a request, and from the request's faults back to the fields."""
