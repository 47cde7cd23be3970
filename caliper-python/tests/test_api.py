"""A line may join api.txt. A released one may not change or go."""

import inspect
from pathlib import Path

import caliper

# What every class has, or Python's own machinery asks for.
MACHINERY = {"__doc__", "__module__", "__new__", "__weakref__", "__dict__", "__reduce__", "__getnewargs__"}
# Newer versions of Python add these to a class that is written in it.
MACHINERY |= {"__slots__", "__firstlineno__", "__static_attributes__", "__annotations__"}


def lines():
    for name in sorted([*caliper.__all__, "ArrayQuantity"]):
        item = getattr(caliper, name)
        if not inspect.isclass(item):
            yield f"{name}{inspect.signature(item)}"
            continue
        yield f"class {name}({item.__base__.__name__}){item.__text_signature__ or ''}"
        for member in sorted(vars(item).keys() - MACHINERY):
            value = getattr(item, member)
            has_signature = callable(value) and not member.startswith("_")
            yield f"{name}.{member}{inspect.signature(value) if has_signature else ''}"


def test_the_public_names_are_those_listed():
    assert list(lines()) == Path(__file__).with_name("api.txt").read_text().splitlines()
