"""Answers built on bills: the cheapest tariff, break-evens, overcharging and what capacity to reserve."""
