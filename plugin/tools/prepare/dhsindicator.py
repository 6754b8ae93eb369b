from ....algorithms.messages import tr
from ....algorithms.survey.dhs.programme import DHS
from ..indicators import IndicatorTool, parameters_with
from ..surveyfiles import FILE


class DhsIndicator(IndicatorTool):
    title = tr("DHS indicator")
    keywords = tr("recode, stunting, vaccination, fertility, mortality, HIV, MICS, rule, Stata, SPSS")
    help = tr(
        "Computes an indicator from a DHS recode file, as rows that the other tools take.\n\n"
        "Name the indicator by its DHS id or by a few words. The log shows the rule, whether it has been checked, and "
        "the national figure: compare that with the survey's report, and edit the rule if they differ. With a rule "
        "of your own, any survey file works.\n\n"
        "In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and "
        "mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”."
    )
    programme = DHS
    parameters = parameters_with(
        FILE.but(label=tr("Recode file")),
        ("v001", "v022, v023", "v005, d005, hiv05", "v025", "v024"),
        indicator=tr("An id such as CN_NUTS_C_HA2, or words such as “stunted”. “List DHS indicators” shows them all."),
        join_files=tr("HIV needs the women's, the men's and the HIV test files."),
        fields=tr("Further variables to keep, with commas between, such as v106, v190."),
        denominator=tr("Such as: v502 = 1 and v012 in 15..24. Default: the indicator's own, or else everyone."),
        rule=tr("A test, such as v313 in [1, 2, 3], or an amount, such as v201. Default: the indicator's own."),
    )
