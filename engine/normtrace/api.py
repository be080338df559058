"""The Python API. What `normtrace/__init__.py` exports is public; the rest of the package is not."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from normtrace.files.extras import require_extra
from normtrace.files.folder import RulesFolder
from normtrace.model.case import Case
from normtrace.model.i18n import international_notation
from normtrace.model.trace import Trace
from normtrace.runtime.as_printed import Comparison, comparison_json, run_as_printed
from normtrace.runtime.cases import CaseSource, amended, read_case
from normtrace.runtime.library import Library
from normtrace.runtime.program import Program
from normtrace.runtime.run import run_case
from normtrace.runtime.several import run_each, runs_json
from normtrace.runtime.trace_json import results_json, trace_json

if TYPE_CHECKING:
    from polars import DataFrame

Columns: TypeAlias = "Mapping[str, Any] | DataFrame"


class Answer(dict[str, Any]):
    """An object of the JSON: a result, a step, or the findings of `check`. Its keys are attributes too."""

    def __getattr__(self, key: str) -> Any:
        if key not in self:
            raise AttributeError(key)
        return self[key]


class Result(Mapping[str, Answer]):
    """The outcome of a run. `result["M_crc"].value` reads one result."""

    def __init__(self, trace: Trace, program: Program) -> None:
        self._trace = trace
        self._program = program

    @property
    def verdict(self) -> str:
        """`pass`, `fail`, `incomplete`, or `none` where no main check was made."""
        return self._trace.verdict

    @cached_property
    def results(self) -> dict[str, Answer]:
        return {name: Answer(found) for name, found in self._results_json().items()}

    def _results_json(self) -> dict[str, Any]:
        return results_json(self._trace, self._program)

    @cached_property
    def steps(self) -> list[Answer]:
        return [Answer(step) for step in self.to_dict()["steps"]]

    def to_dict(self) -> dict[str, Any]:
        """What `normtrace run --format json` prints."""
        return trace_json(self._trace, self._program)

    @property
    def calculations(self) -> "list[Result]":
        """The result of each calculation that the case lists; of a single case, this one."""
        return [self]

    def __getitem__(self, name: str) -> Answer:
        return self.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __repr__(self) -> str:
        return f"<Result of {self._trace.plan.name}: {self.verdict}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _UnpickledResult, (self.to_dict(),)


class _UnpickledResult(Result):
    """Compiled rules cannot leave their process, so a result travels as its plain data."""

    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data

    @property
    def verdict(self) -> str:
        return str(self._data["verdict"])

    def to_dict(self) -> dict[str, Any]:
        return deepcopy(self._data)

    def _results_json(self) -> dict[str, Any]:
        return dict(self.to_dict()["results"])

    def __repr__(self) -> str:
        return f"<Result of {self._data['calculation']}: {self.verdict}>"


class _CombinedResult(_UnpickledResult):
    """Of a case that lists several calculations. It answers to a name that only one of them gives."""

    @cached_property
    def calculations(self) -> list[Result]:
        return [_UnpickledResult(run) for run in self._data["calculations"]]

    @cached_property
    def steps(self) -> list[Answer]:
        return [step for result in self.calculations for step in result.steps]

    def _results_json(self) -> dict[str, Any]:
        counts = Counter(name for result in self.calculations for name in result)
        return {n: found for result in self.calculations for n, found in result.items() if counts[n] == 1}

    def __getitem__(self, name: str) -> Answer:
        if name not in self.results and any(name in result for result in self.calculations):
            raise KeyError(f"several calculations give {name}; read it from one of .calculations")
        return self.results[name]

    def __repr__(self) -> str:
        return f"<Result of {len(self.calculations)} calculations: {self.verdict}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _CombinedResult, (self._data,)


class PrintedResult(Result):
    """The outcome by the printed forms. Each result has the usual value too, as `adopted`."""

    def __init__(self, comparison: Comparison) -> None:
        super().__init__(comparison.printed, comparison.program)
        self._comparison = comparison

    @property
    def verdict(self) -> str:
        return self._comparison.verdict

    def to_dict(self) -> dict[str, Any]:
        return comparison_json(self._comparison)

    def _results_json(self) -> dict[str, Any]:
        return dict(self.to_dict()["results"])


class Rulebook:
    """A rules folder, as its files stood when each was first needed."""

    def __init__(self, rules_dir: str | os.PathLike[str] | None = None) -> None:
        self._library = Library(RulesFolder(None if rules_dir is None else Path(rules_dir)))

    def calculations(self) -> list[str]:
        return list(self._library.calculations())

    def check(self, module: str | None = None, *, time_limit: float = 10.0) -> Answer:
        """What `normtrace check --format json` prints, for the folder or for one module.

        Rules that do not compile raise `Refusal`.
        """
        from normtrace.analysis.proofs.checking import check_folder, check_module
        from normtrace.report.terminal.findings import findings_json, problems_of

        library = Library(self._library.folder)  # with a compiler that no other thread has open
        if module is None:
            findings, documents = check_folder(library, time_limit), library.documents
        else:
            findings = check_module(library, module, time_limit)
            documents = library.compiler.plan(module).documents
        with international_notation(True):
            return Answer(findings_json(findings, problems_of(findings, documents, library.folder.locate)))

    def run(
        self, case: CaseSource, *, find: Iterable[str] = (), exact: bool = False, as_printed: bool = False
    ) -> Result:
        """Evaluate a case, given as a path or a mapping. Raises `Refusal` rather than guess."""
        read = _case(case, find)
        if read.parts and not as_printed:
            return _CombinedResult(runs_json(self._library, read, run_each(self._library, read, exact)))
        program = self._library.program(read, exact)
        if as_printed:
            return PrintedResult(run_as_printed(program, read))
        return Result(run_case(program, read), program)

    def run_many(
        self,
        case: CaseSource,
        columns: Columns,
        *,
        find: Iterable[str] = (),
        keep: Iterable[str] = (),
        utilisation: bool = False,
    ) -> "DataFrame":
        """The table that `normtrace batch` writes, for columns headed like `h [mm]`.

        A bad row is `refused` there; a bad case or heading raises `Refusal`.
        """
        require_extra("batch", "numpy", "polars")
        from normtrace.tables.batch import Batch
        from normtrace.tables.reading import table_of

        read = _case(case, find)
        program = self._library.program(read)
        table = table_of(columns, program.plan, read)
        return Batch(program, read, table, _names(keep), (), utilisation).whole()


def _names(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _case(case: CaseSource, find: Iterable[str]) -> Case:
    return amended(read_case(case), find=_names(find)) if find else read_case(case)


def load(rules_dir: str | os.PathLike[str] | None = None) -> Rulebook:
    """The rulebook of a folder; by default, of the built-in rules."""
    return Rulebook(rules_dir)


@cache
def _built_in() -> Rulebook:
    return Rulebook()


def run(
    case: CaseSource, *, find: Iterable[str] = (), exact: bool = False, as_printed: bool = False
) -> Result:
    """`Rulebook.run` with the built-in rules."""
    return _built_in().run(case, find=find, exact=exact, as_printed=as_printed)


def run_many(
    case: CaseSource,
    columns: Columns,
    *,
    find: Iterable[str] = (),
    keep: Iterable[str] = (),
    utilisation: bool = False,
) -> "DataFrame":
    """`Rulebook.run_many` with the built-in rules."""
    return _built_in().run_many(case, columns, find=find, keep=keep, utilisation=utilisation)
