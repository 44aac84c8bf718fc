# A Python project. Setup runs once, and .venv/bin is on the PATH of the commands that follow.
name: parse-durations
description: |
  Make `parse_duration` in src/timing/parse.py accept several units at once, so that "1h30m" gives 5400 seconds.
  The units are h, m and s, in that order and each at most once. Anything else raises ValueError.
setup_command: python3 -m venv .venv && .venv/bin/pip install -e . pytest
test_command: pytest
verify_command: pytest tests/test_durations_hidden.py
verify_files:
  tests/test_durations_hidden.py: |
    import pytest

    from timing.parse import parse_duration


    @pytest.mark.parametrize(("text", "seconds"), [("1h30m", 5400), ("2m5s", 125), ("45s", 45)])
    def test_adds_up_units(text, seconds):
        assert parse_duration(text) == seconds


    @pytest.mark.parametrize("text", ["", "30m1h", "1h1h", "5"])
    def test_rejects_other_text(text):
        with pytest.raises(ValueError):
            parse_duration(text)
timeout: 600
