"""Characters that look alike, or that a word processor puts in place of those typed."""

SPACES = dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000], " ")

_INVISIBLE = dict.fromkeys([0xAD, *range(0x200B, 0x2010), *range(0x202A, 0x202F), 0x2060, 0xFEFF], "")
_DASHES = dict.fromkeys(map(ord, "−–—‐‑‒－"), "-")
_PRIMES = dict.fromkeys(map(ord, "′’‘ʹʼ´`"), "'") | dict.fromkeys(map(ord, "″”"), "''")
_PLAIN = SPACES | _INVISIBLE | _DASHES | _PRIMES | {ord("\t"): " "}

_LOOK_ALIKE = str.maketrans("АВЕІКМНОРСТУХаеікорсух", "ABEIKMHOPCTYXaeikopcyx")

_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"
_LATIN = "a,b,v,g,d,e,e,zh,z,i,j,k,l,m,n,o,p,r,s,t,u,f,h,ts,ch,sh,sch,,y,,e,yu,ya,i,yi,ye,g"
_SOUNDS = dict(zip(_CYRILLIC, _LATIN.split(","), strict=True))
_BY_SOUND = str.maketrans(_SOUNDS | {letter.upper(): sound.title() for letter, sound in _SOUNDS.items()})


def plain(text: str) -> str:
    """Trimmed, with the spaces, minus and prime of a keyboard."""
    return text.translate(_PLAIN).strip()


def latin_by_look(text: str) -> str:
    """Cyrillic Р as Latin P. Letters with no Latin double stay as they are."""
    return text.translate(_LOOK_ALIKE)


def latin_by_sound(text: str) -> str:
    """Cyrillic Р as Latin R."""
    return text.translate(_BY_SOUND)
