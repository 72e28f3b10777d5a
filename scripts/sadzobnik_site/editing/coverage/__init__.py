"""What the archive holds and what it lacks, for `sadzobnik todo` and /coverage/."""
