"""Formulas for a reader who never sees the rule files: a name made of words gives way to its label."""

from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.rules import Choice
from normtrace.report.maths import tree as m
from normtrace.report.maths.typeset import Typesetter


class BookTypesetter(Typesetter):
    def name(self, name: str) -> m.Node:
        quantity = self._quantities.get(name)
        if quantity and quantity.label and not quantity.symbol:
            return m.Link(name, m.Words(tr("“{text}”", text=quantity.label)))
        return super().name(name)

    def expression(self, expr: e.Expr, choice: Choice | None = None) -> m.Node:
        if isinstance(expr, e.Sum):
            sign = m.Scripts(m.Letters("Σ"), self.name(expr.rows.id))
            return m.row(sign, m.Fenced(self.expression(expr.term)))
        return super().expression(expr, choice)
