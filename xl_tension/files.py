"""Write an output whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from pathlib import Path

from xl_tension.errors import InputError


def write_whole(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    if path.exists() and any(path.samefile(source) for source in inputs):
        raise InputError(f"{path} is an input, which is never overwritten; choose another output")
    partial = path.parent / f".{path.name}.{os.getpid()}.partial"
    try:
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        hint = "; if it is open in Excel, close it" if isinstance(error, PermissionError) else ""
        raise InputError(f"cannot write {path}: {error.strerror}{hint}") from None
