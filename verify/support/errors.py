"""The errors that users meet, and the checks that raise them."""

from numbers import Integral

DEFAULT_DIGITS = 12
MAX_DIGITS = 10_000


class InputError(ValueError):
    """Bad input. The message is one line: the cause, then what to type instead."""


class MachineError(InputError):
    """A disk or a worker is at fault. It stops the run, and says nothing of any claim."""


class UndecidedError(ArithmeticError):
    """The greatest working precision did not give a finite, narrow enough enclosure."""


def shown(value: object) -> str:
    """A user's value, short enough and safe to quote in a one-line message."""
    if isinstance(value, int) and value.bit_length() > 130:
        return "a number of more than 39 digits"
    text = repr(value) if isinstance(value, str) else " ".join(str(value).split())
    return text if len(text) <= 60 else text[:57] + "..."


def checked_integer(value: object, name: str, least: int, greatest: int) -> int:
    if isinstance(value, Integral) and not isinstance(value, bool):
        whole = int(value)
        if least <= whole <= greatest:
            return whole
    raise InputError(
        f"{name} cannot be {shown(value)}; give a whole number from {least} to {greatest}"
    )


def checked_digits(digits: object, greatest: int = MAX_DIGITS) -> int:
    return checked_integer(digits, "digits", 1, greatest)
