"""Adds the manual's web pages to the plugin's zip, made from the docs/ inside it. It needs only Python.

python3 scripts/build_manual.py ZIP
"""

import sys
import zipfile

import checkout  # noqa: F401

from smallarea.plugin.manual.pages import manual_files

if __name__ == "__main__":
    with zipfile.ZipFile(sys.argv[1], "a", zipfile.ZIP_DEFLATED) as archive:
        committed = archive.getinfo("smallarea/metadata.txt").date_time  # so that a commit always gives the same zip
        for name, contents in list(manual_files(zipfile.Path(archive, "smallarea/"))):
            entry = zipfile.ZipInfo(f"smallarea/manual/{name}", committed)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, contents, zipfile.ZIP_DEFLATED)
