"""A picture of each screen. After a deliberate change, run `make snapshots` and look at the result."""

import pytest

from tests.tui.driving import do, make_app

SCREENS = {
    "home": ({}, []),
    "help": ({}, ["f1"]),
    "choosing_i": ({"text": "@ww"}, [["0^p 1 0^p 1"], "up"]),
    "round_over": ({"text": "@unequal"}, [["0^p 1^(p+4)"], ["2"]]),
    "adversary_light": ({"text": "@other-side"}, ["ctrl+t", ["5"], "right", "right", "up", "right"]),
    "for_every_p": ({"text": "@squares"}, [["1^(p^2)"], ["2"], "a"]),
    "hints": ({"text": "@ww"}, ["f2", "n"]),
    "proof": ({"text": "@first-proof"}, [["a^p b^(2p)"], ["a^k"], ["1"]]),
    "quiz": ({"text": "@flaw-3"}, ["down", "down", "down", "enter"]),
    "workbench": ({"text": "(a|b)*abb", "workbench": True}, ["5"]),
    "workbench_prompt_light": ({"text": "(a|b)*abb", "workbench": True}, ["ctrl+t", "5", *["right"] * 3, "w"]),
}


@pytest.mark.parametrize("name", SCREENS)
def test_screen(snap_compare, name):
    options, steps = SCREENS[name]
    assert snap_compare(make_app(**options), terminal_size=(80, 24), run_before=lambda pilot: do(pilot, *steps))


def test_a_large_terminal(snap_compare):
    options, steps = SCREENS["round_over"]
    assert snap_compare(make_app(**options), terminal_size=(160, 50), run_before=lambda pilot: do(pilot, *steps))
