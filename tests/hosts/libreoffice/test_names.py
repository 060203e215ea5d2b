from openpyxl import Workbook, load_workbook

from xl_tension.cli import main

PLAIN = """=IF(A2<1,"NET_AREA(",NET_AREA('NET_AREA(1)'!A1,1,1,1))&MY_NET_AREA(1)"""
LONG = PLAIN.replace(",NET_AREA(", ",org.xltension.AddIn.NET_AREA(")


def test_only_calls_are_renamed_there_and_back(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book = Workbook()
    book.active["A1"] = PLAIN
    book.save("first.xlsx")
    assert main(["names", "libreoffice", "first.xlsx", "-o", "long.xlsx"]) == 0
    assert main(["names", "plain", "long.xlsx", "-o", "plain.xlsx"]) == 0
    assert load_workbook("long.xlsx").active["A1"].value == LONG
    assert load_workbook("plain.xlsx").active["A1"].value == PLAIN


def test_another_kind_of_file_is_refused(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("id")
    assert main(["names", "plain", str(tmp_path / "a.csv"), "-o", str(tmp_path / "b.xlsx")]) == 2
    assert "not an .xlsx" in capsys.readouterr().err
