"""Sets normtrace up in .venv if need be, and starts the workbench. Arguments go to `normtrace serve`.

It runs before anything is installed, so it has only the standard library, and its own two languages.
"""

import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(os.path.abspath(__file__)).parent.parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so that a setup that was cut short is done again.
INSTALLED = ROOT / ".venv" / "workbench-installed"

OLD_PYTHON = "Python 3.11 or later is needed.\nНужен Python 3.11 или новее."
SETTING_UP = (
    "Setting up. This is done once, needs the internet, and takes a few minutes.\n"
    "Идёт установка. Она выполняется один раз, требует интернета и занимает несколько минут."
)
FAILED = (
    "The setup failed; the cause is above. Check the connection, and start this again.\n"
    "Установка не удалась, причина указана выше. Проверьте подключение и запустите ещё раз."
)


def _works() -> bool:
    """An environment stops working when its Python is removed."""
    try:
        return subprocess.call([str(PYTHON), "-m", "pip", "--version"], stdout=subprocess.DEVNULL) == 0
    except OSError:
        return False


def _set_up() -> bool:
    # The installation points at this folder, so one that was moved needs it again.
    wanted = os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    works = _works()
    if works and INSTALLED.exists() and INSTALLED.read_bytes() == wanted:
        return True
    print(SETTING_UP, flush=True)
    if not works and subprocess.call([sys.executable, "-m", "venv", str(ROOT / ".venv")]):
        return False
    if subprocess.call([str(PYTHON), "-m", "pip", "install", "-e", ".[all]"], cwd=ROOT):
        return False
    INSTALLED.write_bytes(wanted)
    return True


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print(OLD_PYTHON)
        return 1
    if not _set_up():
        print(FAILED)
        return 1
    with suppress(KeyboardInterrupt):
        return subprocess.call([str(PYTHON), "-m", "normtrace", "serve", *arguments])
    return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="replace")
    sys.exit(main(sys.argv[1:]))
