"""Reading a file within a limit, and writing one whole or not at all."""

import os
from pathlib import Path

from xlgen.errors import FileError

MEGABYTE = 1_000_000


def read_limited(path: Path, limit: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise FileError(f"{path} is not a file.")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise FileError(f"{path} does not exist.") from None
    except OSError as error:
        raise FileError(f"{path} cannot be read: {error.strerror}.") from None
    if len(content) > limit:
        raise FileError(f"{path} is larger than the limit of {limit // MEGABYTE} MB.")
    return content


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_name(f".xlgen-{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        if isinstance(error, PermissionError) and path.is_file():
            raise FileError(f"{path} cannot be replaced. If it is open in Excel, close it and try again.") from None
        raise FileError(f"{path} cannot be written: {error.strerror}.") from None
