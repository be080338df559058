"""Formulas for a reader who never sees the rule files: a name made of words gives way to its label."""

from normtrace.compiler.symbols import symbol_of
from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.rules import Choice
from normtrace.report.maths import tree as m
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.prose import lowered


class BookTypesetter(Typesetter):
    def name(self, name: str) -> m.Node:
        quantity = self._quantities.get(name)
        if quantity and quantity.label and not quantity.symbol:
            return m.Link(name, m.Words(tr("“{text}”", text=quantity.label)))
        return super().name(name)

    def column_label(self, name: str) -> str:
        """A list that is bound to another has its columns, so one label serves both."""
        columns = (column for quantity in self._quantities.values() for column in quantity.columns)
        return next((str(column.label) for column in columns if column.name == name and column.label), "")

    def expression(self, expr: e.Expr, choice: Choice | None = None) -> m.Node:
        if isinstance(expr, e.Sum):
            sign = m.Scripts(m.Letters("Σ"), self.name(expr.rows.id))
            return m.row(sign, m.Fenced(self.expression(expr.term)))
        if isinstance(expr, e.Field) and not symbol_of(expr.name, self._subscripts):
            return m.Words(lowered(self.column_label(expr.name)) or expr.name)
        return super().expression(expr, choice)
