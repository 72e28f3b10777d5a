"""The error that the command line reports without a traceback."""


class CommandError(ValueError):
    """Something that the user can put right. The text names the place and the cause."""
