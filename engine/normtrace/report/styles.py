"""The style sheet and maths font that HTML pages share."""

from base64 import b64encode
from pathlib import Path

ASSETS = Path(__file__).parent / "assets"


def asset(name: str) -> str:
    return (ASSETS / name).read_text("utf-8")


def base_css() -> str:
    """With the font inside it: without a maths font, browsers draw radicals and brackets badly."""
    font = b64encode((ASSETS / "stix-two-math-subset.woff2").read_bytes()).decode()
    return (
        "/* A subset of STIX Two Math. Copyright 2001-2021 The STIX Fonts Project Authors. "
        "SIL Open Font License 1.1. */\n"
        f'@font-face {{ font-family: "Normtrace Math"; src: url(data:font/woff2;base64,{font}); }}\n'
        + asset("base.css")
    )
