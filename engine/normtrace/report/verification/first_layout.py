"""How release 0.1.0 laid out a report. Its reports are stored, so none of this may change."""

from normtrace.report.verification.shown import Line

# The SHA-256 of its style sheet and of its script.
PAGE_ASSETS = (
    "0c309f161dcedc10772b49e7b8909d8bb03dc0ffaab61549519301a931256ab8",
    "49ef43ee7026a6a8c5edac865bc840950d30c4de0345de236ee588f049f8edb1",
)
WORD_FOOTER = "{PAGE} / {NUMPAGES}"
VERDICTS = {
    "en": {"pass": "Verdict: pass", "fail": "Verdict: FAIL", "none": "No verdict: no check was evaluated"},
    "ru": {
        "pass": "Вывод: все проведённые проверки выполнены",
        "fail": "Вывод: требования НЕ ВЫПОЛНЕНЫ",
        "none": "Вывода нет: проверки не проводились",
    },
}
# Of a check, then of any other flag.
OUTCOMES: dict[str, dict[bool | None, tuple[str, ...]]] = {
    "en": {True: ("holds", "yes"), False: ("FAILS", "no"), None: ("does not apply",)},
    "ru": {True: ("выполнено", "да"), False: ("НЕ ВЫПОЛНЕНО", "нет"), None: ("не применяется",)},
}
_FIRST_AND_NEXT = {"en": ("1 Conclusion", "3 Calculation"), "ru": ("1 Заключение", "3 Расчёт")}


def summary(lines: list[Line], language: str) -> list[Line]:
    """The conclusion and the input data."""
    headings = [line.heading for line in lines]
    start, end = (headings.index(text) if text in headings else None for text in _FIRST_AND_NEXT[language])
    return lines[start:end]
