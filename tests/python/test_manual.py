"""Each snippet of docs/python.md, today's and that of version 1.1, that shows its output prints just that."""
import doctest
import re
import shutil
from pathlib import Path

import pytest

import lamina

ROOT = Path(__file__).parents[2]
PAGES = "docs/python.md", "tests/install/version_1.1/programs.md"
MANUAL = "".join((ROOT / page).read_text(encoding="utf-8") for page in PAGES)
SNIPPETS = re.findall(r"```python\n([^`]*)```\n\n```text\n([^`]*)```", MANUAL)


@pytest.mark.parametrize("code, output", SNIPPETS, ids=range(len(SNIPPETS)))
def test_snippet(code, output, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "examples/data/part.dxf", tmp_path)
    exec(code, {})
    assert capsys.readouterr().out == output


def test_the_docstring_of_the_package():
    failed, attempted = doctest.testmod(lamina)
    assert SNIPPETS and attempted and not failed
