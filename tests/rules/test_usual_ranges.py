"""A slip of units is caught only where the input has a usual range."""

HUMIDITIES = {"humidity", "indoor_humidity", "phi"}
STRESS = (-1, 1, -2, 0)

# By document, with the reason.
EXCEPTIONS = {
    "An area load, like any load, has no usual size": {
        "common": {"p"},
        "cracking": {"p_l"},
        "silicate": {"p_dl", "p_design"},
    },
    "The notation admits only the diameters that are made": {
        "gost_5781": {"d", "d_1", "d_2", "d_3", "d_4", "d_5"},
    },
    "The rules always compute it": {
        "common": {"cut"},
        "gost_5781": {"width", "h_picture"},
        "composite_strength": {"b_web", "x"},
        "cracking": {"a_crc1", "a_crc2", "a_crc3", "a_crc_w3"},
        "silicate": {"a_t2"},
    },
}


def needs_a_range(name, quantity):
    if quantity.input is None or quantity.type.kind != "number":
        return False
    unit = quantity.type.unit
    length, *others = unit.dimension
    is_size = length > 0 and not any(others)
    return is_size or unit.dimension == STRESS or (name in HUMIDITIES and unit.text == "%")


def test_every_size_modulus_strength_and_humidity_has_a_usual_range(library):
    lacking = set()
    for plan in library.calculations().values():
        for quantity in plan.quantities.values():
            name = quantity.id.rpartition(".")[2]
            if needs_a_range(name, quantity) and quantity.usual is None:
                lacking.add((quantity.input.source.module.partition(".")[0], name))
    excepted = {
        (document, name)
        for documents in EXCEPTIONS.values()
        for document, names in documents.items()
        for name in names
    }
    assert lacking - excepted == set()
