"""What we hold: companies, decisions, levies, and which price applies on which day."""
