"""Measures everything on docs/reference/benchmarks.md, and writes the tables into it.

    python benchmarks/page.py [SCRIPT ...]

Each table stands between ``<!-- SCRIPT ARGUMENTS -->`` and ``<!-- end -->``, and is what that script prints. Name
some scripts to renew only theirs. A script that fails leaves its table as it was, and makes this exit with 1.
"""

import os
import re
import subprocess
import sys
import time
from datetime import date
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
PAGE = FOLDER.parent / "docs" / "reference" / "benchmarks.md"
TABLE = re.compile(r"^<!-- (\w+\.py[^>]*?) -->\n.*?^<!-- end -->$", re.MULTILINE | re.DOTALL)


def processor():
    name = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return name[1] if name else os.uname().machine


def others_seconds():
    """Processor time that the machine has spent on anything but this process's finished children."""
    user, nice, system = map(int, Path("/proc/stat").read_text().split()[1:4])
    return (user + nice + system) / os.sysconf("SC_CLK_TCK") - sum(os.times()[:4])


def measure(command):
    """What the script prints, with a line on how quiet the machine was; None if it fails."""
    script, *arguments = command.split()
    start, others = time.perf_counter(), others_seconds()
    done = subprocess.run([sys.executable, FOLDER / script, *arguments], stdout=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    print(f"{command}: {seconds:.0f} s", file=sys.stderr)
    if done.returncode:
        print(done.stdout, file=sys.stderr)
        return None
    busy = max(others_seconds() - others, 0) / seconds
    machine = f"{os.cpu_count()} cores of an {processor()}, of which other work took {busy:.1f}"
    return f"{done.stdout.strip()}\n\n<sub>`python benchmarks/{command}`, {date.today()}, on {machine}.</sub>"


def renew(page, scripts=()):
    """Returns the commands that failed. The page is saved after each table, so a stopped run keeps its work."""
    commands, failed = TABLE.findall(page.read_text(encoding="utf-8")), []
    names = {command: command.partition(".py")[0] for command in commands}
    if set(scripts) - set(names.values()):
        sys.exit(f"The page's scripts are: {', '.join(dict.fromkeys(names.values()))}.")
    for command in commands:
        if scripts and names[command] not in scripts:
            continue
        table = measure(command)
        if table is None:
            failed.append(command)
            continue
        text = page.read_text(encoding="utf-8")
        old = next(found[0] for found in TABLE.finditer(text) if found[1] == command)
        page.write_text(text.replace(old, f"<!-- {command} -->\n\n{table}\n\n<!-- end -->"), encoding="utf-8")
    return failed


if __name__ == "__main__":
    if failures := renew(PAGE, sys.argv[1:]):
        sys.exit(f"These failed, so their tables are as they were: {', '.join(failures)}.")
