"""Turns the arguments into a list of files. One that yields none keeps its place, as a fault."""

import glob
import os
from dataclasses import dataclass
from pathlib import Path

from sparsimplex.io.text.suffixes import format_of, looks_like_model_file, packer_of

STANDARD_INPUT = "-"


@dataclass(frozen=True)
class Input:
    file: str  # as the user gave it
    stem: str  # the file's name without format and compression: pilot.ja for pilot.ja.mps.gz
    output_stem: str  # the same, numbered where need be, so that no two inputs share it
    fault: str | None  # why there is nothing to read


def expand(arguments: list[str]) -> list[Input]:
    found = [entry for argument in arguments for entry in _files_of(argument)]
    stems = [_stem(file) for file, _ in found]
    return [
        Input(file, stem, output_stem, fault)
        for (file, fault), stem, output_stem in zip(found, stems, _distinct(stems), strict=True)
    ]


def _files_of(argument: str) -> list[tuple[str, str | None]]:
    if argument == STANDARD_INPUT:
        return [(argument, None)]
    if os.path.isdir(argument):
        return _folder_files(argument)
    if os.path.lexists(argument):  # a file may have * or [ in its name
        return [(argument, None)]
    matches = sorted(glob.glob(os.path.expanduser(argument), recursive=True))
    if "**" in argument:  # it has been through the folders already
        matches = [match for match in matches if not os.path.isdir(match)]
    if not matches:
        is_pattern = glob.escape(argument) != argument
        return [
            _nothing(argument, "no file matches this pattern" if is_pattern else "no such file")
        ]
    return [entry for match in matches for entry in _files_of(match)]


def _folder_files(folder: str) -> list[tuple[str, str | None]]:
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        return [(folder, error.strerror)]
    paths = [os.path.join(folder, name) for name in names]
    files = [path for path in paths if looks_like_model_file(path) and not os.path.isdir(path)]
    return [(file, None) for file in files] or [
        _nothing(folder, "no MPS or LP file in this folder")
    ]


def _nothing(argument: str, cause: str) -> tuple[str, str]:
    if "netlib" in Path(argument).parts:
        from sparsimplex.netlib.manifest import WHERE_TO_GET

        cause = f"{cause}. {WHERE_TO_GET}"
    return argument, cause


def _stem(file: str) -> str:
    name = "stdin" if file == STANDARD_INPUT else os.path.basename(file)
    for is_suffixed in (packer_of, format_of):
        if is_suffixed(name):
            name = os.path.splitext(name)[0]
    return name


def _distinct(stems: list[str]) -> list[str]:
    """Numbers repeats from 2 on, skipping other inputs' stems. Some file systems ignore case."""
    taken = {stem.casefold() for stem in stems}
    last_number: dict[str, int] = {}
    result = []
    for stem in stems:
        key = stem.casefold()
        number = last_number.get(key, 0) + 1
        while number > 1 and f"{key}-{number}" in taken:
            number += 1
        last_number[key] = number
        result.append(stem if number == 1 else f"{stem}-{number}")
    return result
