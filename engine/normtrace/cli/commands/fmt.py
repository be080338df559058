import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from normtrace.cli import common
from normtrace.files.folder import RulesFolder
from normtrace.language.formatter import format_file
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        type=Path,
        metavar="FILE",
        help=tr("rule files or folders; by default, the whole rules folder"),
    )
    parser.add_argument("--check", action="store_true", help=tr("write nothing; fail if a file would change"))


def _files(arguments: Namespace) -> list[Path]:
    paths = arguments.paths or [RulesFolder(arguments.rules).root]
    files = [file for path in paths for file in (sorted(path.rglob("*.norm")) if path.is_dir() else [path])]
    if not files:
        raise Refusal("bad_file", tr("there are no rule files to lay out"))
    return list(dict.fromkeys(files))


def main(arguments: Namespace) -> int:
    files, changed, refused = _files(arguments), [], []
    for file in files:
        try:
            if format_file(file, write=not arguments.check):
                changed.append(str(file))
        except Refusal as refusal:
            refused.append(refusal)
    if arguments.format == "json":
        report: dict[str, object] = {"files": len(files), "changed": changed}
        if refused:
            report["error"] = common.error_json(
                Refusal(refused[0].kind, *(d for r in refused for d in r.diagnostics))
            )
        common.print_json(report)
    else:
        for problem in refused:
            print(problem, file=sys.stderr)
        counts = {"files": len(files), "changed": len(changed), "refused": len(refused)}
        summary = (
            tr("files: {files}, to lay out: {changed}, refused: {refused}", **counts)
            if arguments.check
            else tr("files: {files}, laid out: {changed}, refused: {refused}", **counts)
        )
        print(*changed, summary, sep="\n")
    if refused:
        return common.REFUSED
    return common.FAILED if changed and arguments.check else common.DONE
