"""What any customer pays at those prices: monthly fees, energy, levies and VAT."""
