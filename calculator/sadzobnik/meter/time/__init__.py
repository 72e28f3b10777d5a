"""From the dates and times in a table to the interval of each row.

- A *stamp* is a date and time as a cell writes it. A *wall* time is a stamp by the local clock.
- An *instant* is a point in time, in minutes of UTC. `clock` turns one into the other.
- An *interval* is the time that a reading covers. A *period* is an interval of whole days.
"""
