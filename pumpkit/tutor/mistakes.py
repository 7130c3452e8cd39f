"""The misconceptions that pumpkit can name. Their keys are stored in progress and in scenario files."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Misconception:
    name: str
    lesson: str  # part of the title of the built-in lesson that treats it


MISCONCEPTIONS = {
    "not-in-language": Misconception("The witness is not in L", "First round"),
    "too-short": Misconception("The witness does not grow with p", "First round"),
    "one-p": Misconception("One value of p is taken for all", "First round"),
    "harmless-y": Misconception("The first p symbols leave a harmless y", "matters"),
    "wrong-direction": Misconception("It pumps in the wrong direction", "Pumping down"),
    "i-is-one": Misconception("i = 1 changes nothing", "Pumping down"),
    "own-split": Misconception("Not every split is covered", "factorial"),
    "pumpable-is-regular": Misconception("“Pumpable” is taken to mean regular", "Fooling"),
    "wrong-i": Misconception("This i leaves the word in L", "Gaps"),
}


@dataclass(frozen=True)
class Feedback:
    """`mistake` is a key of `MISCONCEPTIONS`, or empty. `right` is None where it could not be told."""

    right: bool | None
    text: str
    mistake: str = ""


def named(mistake: str, text: str) -> Feedback:
    return Feedback(False, f"{MISCONCEPTIONS[mistake].name}. {text}", mistake)
