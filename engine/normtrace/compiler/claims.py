"""Compiles claims. Proving them is the work of `analysis`."""

from normtrace.compiler.statements import StatementCompiler
from normtrace.compiler.typecheck import Checker
from normtrace.language.problems import Problem
from normtrace.language.syntax import Binding, ClaimStatement, Word
from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.plan import Claim, ClaimKind, Sample
from normtrace.model.rules import Quantity


def compile_claim(
    statement: ClaimStatement, compiler: StatementCompiler, quantities: dict[str, Quantity]
) -> Claim:
    scope = compiler.scope
    checker = Checker(scope, in_claim=True)

    def cited(expr: e.Expr) -> e.Expr:
        if not (isinstance(expr, e.Name) and expr.branch):
            return e.map_children(expr, cited)
        cite = compiler.cite(Word(expr.branch, expr.at or statement.at))
        quantity = quantities.get(scope.quantity(expr.id, expr.at).id)
        if quantity and sum(cite in rule.source.cites for rule in quantity.rules) != 1:
            message = tr("{name} has no single branch that cites {item}", name=expr.id, item=expr.branch)
            raise Problem(message, expr.at)
        return expr._replace(branch=cite)

    written = cited(statement.subject)
    kind: ClaimKind
    kind, other = statement.relation or ("holds", None)
    if isinstance(written, e.Member) and [option.text for option in written.options] == ["continuous"]:
        kind, written = "continuous", written.operand

    target = None
    bindings = list(statement.bindings)
    if kind == "solves":
        assert isinstance(other, e.Name)
        equation = quantities.get(scope.quantity(other.id, other.at).id)
        unknowns = equation.triggers if equation else ()
        if len(unknowns) != 1 and isinstance(written, e.Name):
            unknowns = (written.id,)
        if len(unknowns) != 1:
            raise Problem(tr("name the unknown of the equation with 'for'"), other.at)
        subject = checker.condition(other)
        bindings.append(Binding(Word(unknowns[0], statement.name.at), statement.subject))
    elif kind == "holds":
        subject = checker.condition(written)
    elif isinstance(written, e.Name):
        subject, type_ = checker.number(written)
        if other:
            other = cited(other)
            target = checker.expect(other, type_) if kind == "follows" else checker.infer(other)[0]
    else:
        raise Problem(tr("this claim is about one name"), written.at)

    substitutions = []
    for name, value in bindings:
        quantity = scope.quantity(name.text, name.at)
        substitutions.append((quantity.id, checker.expect(cited(value), quantity.type)))
    samples = []
    for name, low, high in statement.samples:
        quantity = scope.quantity(name.text, name.at)
        samples.append(Sample(quantity.id, *(checker.expect(end, quantity.type) for end in (low, high))))
    return Claim(
        statement.name.text,
        compiler.source(statement, cited=False),
        kind,
        subject,
        target,
        statement.when and checker.condition(cited(statement.when)),
        tuple(substitutions),
        tuple(samples),
        statement.within and checker.number(statement.within)[0],
    )
