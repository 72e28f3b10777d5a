"""From a request and a catalogue to a bill. `assemble` is the way in."""
