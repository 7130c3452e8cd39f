import pytest


@pytest.fixture(autouse=True)
def unhurried_previews(monkeypatch):
    """Previews give up after a moment, which on a busy test machine would change what is drawn."""
    for constant in ("game.SECONDS_PER_KEYSTROKE", "home.SECONDS_TO_PREVIEW", "home.SECONDS_FOR_EXAMPLES"):
        monkeypatch.setattr(f"pumpkit.tui.screens.{constant}", 10)
