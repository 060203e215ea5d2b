"""Installing for Excel, in scratch folders laid out as on Windows."""

import locale
import sys

import pytest

from xl_tension.errors import InputError
from xl_tension.hosts.excel import installation
from xl_tension.hosts.excel.package import build_xlam
from xl_tension.hosts.excel.vba import connection


def test_install_upgrade_and_uninstall_touch_only_the_addin(windows_pc):
    assert "not installed" in installation.addin_problems()[0]
    path = installation.install()
    assert path == windows_pc / "Roaming/Microsoft/Excel/XLSTART/xl_tension.xlam"
    personal = path.with_name("PERSONAL.XLSB")
    personal.write_text("mine")
    path.write_text("half a file")
    assert "damaged" in installation.addin_problems()[0]
    installation.install()
    assert installation.python_problems() + installation.addin_problems() == []
    assert [installation.uninstall(), installation.uninstall()] == [True, False]
    assert list(path.parent.iterdir()) == [personal]


def test_an_upgraded_xlwings_is_noticed(windows_pc, monkeypatch):
    installation.install()
    monkeypatch.setattr(connection, "version", lambda _: "9.9.9")
    [problem] = installation.addin_problems()
    assert "xlwings 9.9.9; close Excel and run: xl-tension install" in problem


def test_an_addin_for_another_python_is_noticed(windows_pc):
    installation.install().write_bytes(build_xlam(r"C:\old\pythonw.exe"))
    assert "another Python" in installation.addin_problems()[0]


def test_nothing_is_placed_if_excel_could_not_start_python(windows_pc):
    (windows_pc / "Zoë's env" / connection.dll_name(64)).unlink()
    with pytest.raises(InputError, match=r"xlwings64.*virtual environment"):
        installation.install()
    assert not (windows_pc / "Roaming").exists()


def test_a_path_must_fit_the_code_page(windows_pc, monkeypatch):
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    assert installation.python_problems() == []
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1251")
    assert "characters" in installation.python_problems()[0]


def test_the_store_python_is_refused(windows_pc, monkeypatch):
    monkeypatch.setattr(sys, "base_prefix", r"C:\Program Files\WindowsApps\PythonSoftwareFoundation")
    assert "Microsoft Store" in installation.python_problems()[0]


def test_no_appdata_is_a_plain_error(windows_pc, monkeypatch):
    monkeypatch.delenv("APPDATA")
    with pytest.raises(InputError, match="APPDATA"):
        installation.install()
