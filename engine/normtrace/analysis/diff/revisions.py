"""The rules of a folder or of a git revision. A revision is read without touching the working tree."""

import io
import subprocess
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from normtrace.files.folder import RulesFolder
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr


def place_of_rules(versions: tuple[str, str], chosen: Path | None) -> Path:
    """The folder whose history a bare revision means."""
    folders = [Path(version) for version in versions if Path(version).is_dir()]
    return chosen or next(iter(folders), Path("rules") if Path("rules").is_dir() else Path())


@contextmanager
def rules_of(version: str, place: Path) -> Iterator[RulesFolder]:
    """`version` is a folder, a revision of the folder `place`, or `REVISION:path` as git takes it."""
    if version and Path(version).is_dir():
        yield RulesFolder(Path(version))
        return
    with TemporaryDirectory(prefix="normtrace-") as scratch:
        _unpack(_archive(version, place), Path(scratch), version)
        try:
            yield RulesFolder(Path(scratch))
        except Refusal as refusal:
            # The scratch folder is about to go, so its files are named by the revision.
            problems = (
                d._replace(at=d.at and d.at._replace(file=d.at.file.replace(scratch, version)))
                for d in refusal.diagnostics
            )
            raise Refusal(refusal.kind, *problems) from None


def _archive(revision: str, place: Path) -> bytes:
    def git(folder: Path | str, *words: str) -> bytes:
        try:
            done = subprocess.run(["git", "-C", folder, *words], capture_output=True, check=False)
        except OSError:
            message = tr("{name} is not a folder, and git is needed to read a revision", name=revision)
            raise Refusal("bad_file", message) from None
        if done.returncode:
            message = tr(
                "{name} is neither a folder nor a git revision of {place} ({cause})",
                name=revision,
                place=place.absolute(),
                cause=done.stderr.decode(errors="replace").strip().partition("\n")[0],
            )
            raise Refusal("bad_file", message)
        return done.stdout

    if not revision or revision.startswith("-"):
        raise Refusal("invalid_input", tr("a revision cannot be empty or start with a dash"))
    tree = git(place, "rev-parse", "--verify", revision if ":" in revision else f"{revision}:./")
    top = git(place, "rev-parse", "--show-cdup").decode().strip()
    return git(place / top, "archive", "--format=tar", tree.decode().strip())


def _unpack(archive: bytes, into: Path, revision: str) -> None:
    with tarfile.open(fileobj=io.BytesIO(archive)) as members:
        for member in members:
            path = PurePosixPath(member.name)
            if member.issym() or path.is_absolute() or ".." in path.parts:
                message = tr(
                    "{name} has a link at {path}; compare a checked-out folder", name=revision, path=path
                )
                raise Refusal("bad_file", message)
            if path.suffix in (".norm", ".yaml", ".yml") and (content := members.extractfile(member)):
                (into / path).parent.mkdir(parents=True, exist_ok=True)
                (into / path).write_bytes(content.read())
