"""Editing a book in LibreOffice as a user would, through a Basic macro."""

import subprocess
from xml.sax.saxutils import escape

from xlgen.libreoffice import find_program

_MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  Dim filter(0) As New com.sun.star.beans.PropertyValue
  filter(0).Name = "FilterName" : filter(0).Value = "Calc MS Excel 2007 XML"
  book = StarDesktop.loadComponentFromURL("{source}", "_blank", 0, Array())
  For Each sheet In book.Sheets
    sheet.unprotect("")
  Next
  {statements}
  book.calculateAll()
  book.storeToURL("{target}", filter())
  book.close(True)
End Sub
</script:module>"""


def edited_in_libreoffice(source, target, statements):
    """`statements` are Basic, and act on `book`."""
    profile = target.parent / "profile"
    command = [find_program(), f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    subprocess.run([*command, "--terminate_after_init"], check=True, capture_output=True, timeout=120)
    module = _MODULE.format(source=source.as_uri(), target=target.as_uri(), statements=escape("\n".join(statements)))
    (profile / "user/basic/Standard/Module1.xba").write_text(module, encoding="utf-8")
    subprocess.run([*command, "macro:///Standard.Module1.Main"], check=True, capture_output=True, timeout=120)
    return target
