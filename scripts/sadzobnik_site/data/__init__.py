"""From a folder of tariff files to a catalogue: read each, validate it, then check them together."""
