"""Turns a compiled module into a plan: lists and series are written out, and cycles are looked for."""

from collections.abc import Callable
from hashlib import sha256

from normtrace.compiler.given_lists import fill_lists, open_lists, unfilled_lists
from normtrace.compiler.graph import find_loops
from normtrace.compiler.lists import ListWriter
from normtrace.compiler.module import Module
from normtrace.compiler.series import write_out_trials
from normtrace.compiler.size import too_many
from normtrace.compiler.symbols import with_distinct_symbols
from normtrace.compiler.units import rule_units
from normtrace.model.diagnostics import Diagnostic
from normtrace.model.limits import MOST_STATEMENTS
from normtrace.model.plan import Plan, Variant
from normtrace.model.sources import Document


def link(
    module: Module,
    variant: Variant,
    documents: dict[str, Document],
    files: dict[str, str],
    report: Callable[[Diagnostic], None],
) -> Plan:
    filled, row_names = fill_lists(module.quantities, None if variant.rows is None else dict(variant.rows))
    lists, count = ListWriter(filled, row_names), 0
    for quantity in filled.values():
        count += lists.count(quantity)
        if count > MOST_STATEMENTS:
            raise too_many(quantity.source.at)
    plain = lists.expression
    notices = tuple(lists.notices(module.all_notices))
    shapes = tuple(
        s._replace(sizes=tuple((n, plain(v)) for n, v in s.sizes), when=s.when and plain(s.when))
        for included in module.included.values()
        for s in included.shapes
    )
    claims = tuple(
        c._replace(
            subject=plain(c.subject),
            target=c.target and plain(c.target),
            when=c.when and plain(c.when),
            substitutions=tuple((name, plain(value)) for name, value in c.substitutions),
            samples=tuple(s._replace(low=plain(s.low), high=plain(s.high)) for s in c.samples),
        )
        for c in module.claims
    )
    patching = {patch.partition(".")[0] for needed in module.needed.values() for patch in needed.patches}
    return Plan(
        name=module.name,
        source=module.source,
        results=tuple(lists.results(module.results, module.aliases)),
        quantities=find_loops(
            with_distinct_symbols(write_out_trials(lists.quantities(), lists.lacks_rows)), report
        ),
        aliases=lists.aliases(module.aliases),
        notices=notices,
        shapes=shapes,
        choices=tuple(module.choices),
        claims=claims,
        errata=tuple(module.errata),
        documents=documents,
        files=files,
        digest="sha256:" + sha256("".join(f"{p} {d}\n" for p, d in files.items()).encode()).hexdigest(),
        units=rule_units(),
        kernels={},
        variant=variant,
        amendments=tuple(name for name in variant.amendments if name in patching),
        lists=open_lists(module.quantities),
        unfilled=tuple(unfilled_lists(module.quantities)),
        member=module.member,
        input_groups=tuple(
            group for included in reversed(module.included.values()) for group in included.input_groups
        ),
    )
