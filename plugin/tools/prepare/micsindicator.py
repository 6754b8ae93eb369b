from ....algorithms.messages import tr
from ....algorithms.survey.mics import MICS
from ..indicators import IndicatorTool, parameters_with
from ..surveyfiles import FILE


class MicsIndicator(IndicatorTool):
    title = tr("MICS indicator")
    keywords = tr("UNICEF, MICS6, stunting, water, sanitation, child marriage, fertility, mortality, rule, SPSS")
    help = tr(
        "Computes an indicator from a MICS6 file, as rows that the other tools take.\n\n"
        "No definition has been checked on a real MICS file, and countries adapt their codes. The log shows the rule "
        "and the national figure: compare that with the survey's report, and edit the rule if they differ.\n\n"
        "In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and "
        "mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”."
    )
    programme = MICS
    parameters = parameters_with(
        FILE.but(label=tr("MICS file"), help=tr("Such as ch.sav, wm.sav, hh.sav or bh.sav.")),
        ("HH1, PSU", "stratum, HH7 × HH6", "hhweight, wmweight, chweight", "HH6", "HH7"),
        indicator=tr("An id such as MICS_STUNTING, or words such as “basic water”. The manual lists them all."),
        join_files=tr("Fertility needs the women's file and the birth history."),
        fields=tr("Further variables to keep, with commas between, such as HL4, windex5."),
        denominator=tr("Such as: CM17 = 1 and WB4 in 15..24. Default: the indicator's own, or else everyone."),
        rule=tr("A test, such as MN19A = “A”, or an amount, such as CM11. Default: the indicator's own."),
    )
