"""The specification of an estimator: a frozen record of choices and field names, without data.

Tools and library functions only build one, and a fit keeps its own. So validating, rerunning and describing a fit
need no branch per method::

    fit = DirectEstimator(("poor",), "district").fit(inputs)
    same = specification_of(fit).fit(inputs)
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

from ..codec import to_json
from ..messages import InputError, tr
from ..results.compacting import compacted
from ..results.fit import Fit
from ..work import SILENT, Progress
from .inputs import Inputs, Role
from .provenance import provenance_of
from .works import Work

Fields = Mapping[Role, tuple[str, ...]]


def named(*fields: str | None) -> tuple[str, ...]:
    """Those that are set, each once."""
    return tuple(dict.fromkeys(filter(None, fields)))


@dataclass
class MethodText:
    """Sentences on a method, and the works that they cite."""

    sentences: list[str] = field(default_factory=list)
    works: list[Work] = field(default_factory=list)

    def say(self, sentence: str) -> None:
        self.sentences.append(sentence)

    def cite(self, *works: Work) -> str:
        self.works += works
        return "; ".join(work.cited for work in works)


class Estimator(ABC):
    """Each subclass is a frozen dataclass. The names of its fields are keys in saved fits, so they must stay."""

    method: ClassVar[str]  # the id of the tool that estimates this way
    works: ClassVar[tuple[Work, ...]]

    @classmethod
    def key(cls) -> str:
        """Its name in saved fits."""
        return cls.method

    @classmethod
    @abstractmethod
    def title(cls) -> str:
        """What ends the sentence "The estimates were made by"."""

    @abstractmethod
    def fields(self) -> Fields:
        """The fields that it reads of each table."""

    @abstractmethod
    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        """The fit, without a record of the inputs. That suits one of many, as in validation."""

    def fit(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        return self.with_record(self.estimate(data, progress), data, progress)

    def with_record(self, fit: Fit, data: Inputs, progress: Progress) -> Fit:
        """The fit with what it was made from, and with what was noticed in reading that."""
        notes = tuple(dict.fromkeys((*data.notes, *fit.notes)))
        provenance = provenance_of(data, self.fields(), progress.part(1, 1))
        return replace(compacted(fit), notes=notes, provenance=provenance)

    def describe(self, fit: Fit) -> MethodText:
        """What a reader must know beyond the method's title and its covariates."""
        return MethodText()

    def saved(self) -> dict[str, Any]:
        """For ``Fit.specification``."""
        return {"estimator": self.key(), "choices": to_json(self)}


class Refittable(Estimator):
    """One that predicts areas without data, and so can be validated by leaving areas out."""

    @property
    def parent_field(self) -> str | None:
        """The field of the areas that names the larger ones for which there may be data."""
        return None

    def lacking(self, data: Inputs) -> tuple[Role, ...]:
        """The inputs that were not given again, if its fit may then be scored as it stands."""
        return ()

    @abstractmethod
    def resumed(self, fit: Fit, data: Inputs) -> tuple["Refittable", Inputs]:
        """What makes its fit again, from data that are given again and from what the fit keeps of them."""

    @abstractmethod
    def for_folds(self) -> "Refittable":
        """With only the effort that the predictions of one fold need."""

    @abstractmethod
    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        """The resumed data, less those of the areas (for a disaggregation, the parents) that have these ids."""

    def before(self, data: Inputs, time: float) -> tuple["Refittable", Inputs]:
        """What predicts this time, and the resumed data of the times before it."""
        raise InputError(tr("This model can't predict a time without data. Leave out areas instead."))
