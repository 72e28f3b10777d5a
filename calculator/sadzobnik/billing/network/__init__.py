"""The rules for firms and factories: reserved capacity, overruns, reactive energy and special uses."""
