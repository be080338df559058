"""A beam as its drawing gives it."""

GIVEN = {
    "b": "250 mm",
    "h": "500 mm",
    "concrete_class": "B25",
    "heat_treated": "false",
    "bars": "3Ø20 A-III",
    "cover": "25 mm",
    "M": "110 kN*m",
    "M_l": "80 kN*m",
    "category": "3",
    "a_lim1": "0.4 mm",
    "a_lim2": "0.3 mm",
}
GIVEN_LINES = "given:\n" + "".join(f"  {name}: {value}\n" for name, value in GIVEN.items())
