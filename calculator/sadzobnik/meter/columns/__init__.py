"""Where a table starts, what each of its columns holds, and their numbers and units."""
