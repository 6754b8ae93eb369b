"""An atlas of Kenya's 290 constituencies, from 20 indicators that are known only by county."""

import argparse
from pathlib import Path

from kenya_disaggregation import disaggregated

from smallarea.algorithms.results.fitfile import save_fit
from support.inputs import kenya_constituencies
from support.processing import qgis_process
from support.reference import shared_frame, shared_path, shared_table

FORMS = {"PDF": "pdf", "HTML": "html", "XLSX": "xlsx", "PROJECT": "qgz"}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="for the atlas and the fits; fits that are there already are kept")
    folder, data = parser.parse_args().folder.resolve(), kenya_constituencies()
    for indicator in shared_frame("data/kenya/county_direct.csv")["indicator"].unique():
        if not (path := folder / f"{indicator}.saefit").exists():
            save_fit(disaggregated(shared_table("data/kenya/county_direct.csv"), indicator, data), path)
    done = qgis_process(
        "sae:publish",
        FOLDER=folder,
        AREAS=shared_path("data/kenya/constituencies.gpkg"),
        AREA_ID="constituency_id",
        AREA_NAME="constituency",
        PARENT="county",
        TITLE="Health and living conditions in Kenya's constituencies",
        SOURCE="county figures of the Kenya DHS 2022, disaggregated with SmallArea",
        NATION="Kenya",
        **{name: folder / f"atlas.{suffix}" for name, suffix in FORMS.items()},
    )
    print(*done["log"].get("info", []), *done["log"].get("warning", []), sep="\n")


if __name__ == "__main__":
    main()
