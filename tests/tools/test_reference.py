from support.toolpage import PAGE, tool_page


def test_the_tool_reference_is_current():
    written, current = PAGE.read_text(encoding="utf-8"), tool_page()
    changed = sorted(set(written.splitlines()) ^ set(current.splitlines()))
    is_current = written == current  # apart, since pytest is slow to compare long texts
    assert is_current, f"Run scripts/build_reference.py. Lines that differ: {changed[:5]}"
