"""Running LibreOffice without a window, in a profile of its own that recalculates on loading."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from xlgen.errors import EngineError
from xlgen.xlsx.styles import FONT

_SECONDS_PER_FILE = 120
_USUAL_PLACES = (r"C:\Program Files\LibreOffice\program", "/Applications/LibreOffice.app/Contents/MacOS")

# By default LibreOffice keeps a file's cached values, wrong ones included. It also starts lines with 。 unless
# Asian text has no language (zxx), which gives it Unicode's rules for breaking lines.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Office.Linguistic/General">
<prop oor:name="DefaultLocale_CJK" oor:op="fuse"><value>zxx</value></prop></item>
</oor:items>"""

# Its own fallback for the book's font is proportional, and widens every column. These are of fixed pitch.
_FONT_ALIAS = f"""<?xml version="1.0" encoding="UTF-8"?>
<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>
<match target="pattern"><test name="family" qual="any"><string>{FONT}</string></test>
<edit name="family" mode="append" binding="strong"><string>IPAGothic</string><string>BIZ UDGothic</string>
<string>TakaoGothic</string><string>Noto Sans Mono CJK JP</string></edit></match>
</fontconfig>"""


def find_program() -> str | None:
    return shutil.which("soffice") or shutil.which("soffice", path=os.pathsep.join(_USUAL_PLACES))


def require_program() -> str:
    program = find_program()
    if program is None:
        raise EngineError("LibreOffice is not installed, or `soffice` is not on the PATH. Get it from libreoffice.org.")
    return program


def convert(files: Sequence[Path], extension: str, folder: Path) -> list[Path]:
    program = require_program()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        Path(profile, "user").mkdir()
        Path(profile, "user", "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
        fonts = Path(profile, "fonts.conf")
        fonts.write_text(_FONT_ALIAS, encoding="utf-8")
        command = [program, f"-env:UserInstallation={Path(profile).as_uri()}", "--headless", "--convert-to", extension]
        command += ["--outdir", str(folder.resolve()), *(str(file.resolve()) for file in files)]
        environment = os.environ | {"FONTCONFIG_FILE": str(fonts)}
        try:
            subprocess.run(command, env=environment, capture_output=True, timeout=_SECONDS_PER_FILE * len(files))
        except (OSError, subprocess.TimeoutExpired) as error:
            raise EngineError(f"LibreOffice did not finish: {error}") from None
    converted = [folder / f"{file.stem}.{extension}" for file in files]
    if not all(path.exists() for path in converted):
        raise EngineError("LibreOffice could not open the book. Is its spreadsheet program, Calc, installed?")
    return converted
