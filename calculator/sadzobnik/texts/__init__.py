"""Everything that the calculator says, in Slovak and English, one module a subject."""
