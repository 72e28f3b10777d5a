"""From a meter file, an archive or a paste to tables."""
