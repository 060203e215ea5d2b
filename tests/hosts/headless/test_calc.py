import zipfile

import openpyxl
import pytest
import xlsxwriter
from openpyxl.worksheet.formula import ArrayFormula

from tests.calls import near
from tests.hosts.cases import assert_case_values, case_workbook
from xl_tension.cli import main


def calc(source, capsys):
    """The exit code, what was reported, and the first sheet's stored values."""
    output = source.with_name("out.xlsx")
    code = main(["calc", str(source), "-o", str(output)])
    return code, capsys.readouterr().err, openpyxl.load_workbook(output, data_only=True).worksheets[0]


def workbook_of(path, **cells):
    book = openpyxl.Workbook()
    book.active.title = "It's"
    for address, value in cells.items():
        book.active[address] = value
    book.save(path)
    return path


def test_the_cases_of_every_host(tmp_path, capsys):
    case_workbook(tmp_path / "in.xlsx")
    code, report, _ = calc(tmp_path / "in.xlsx", capsys)
    assert_case_values(tmp_path / "out.xlsx")
    assert code == 2
    assert 'fy = 345 ksi is not a steel; for MPa pass "SI"' in report
    assert "not evaluated" not in report


@pytest.mark.parametrize("prefix", ["[1]!", "_xll.", "_xludf.", "_xldudf_XLT_", "'C:\\x\\xl_tension.xlam'!"])
def test_prefixed_names_and_omitted_arguments(tmp_path, capsys, prefix):
    source = workbook_of(tmp_path / "in.xlsx", A1=f'={prefix}BLOCK_SHEAR(50,65,39,26,2,,"ASD")')
    code, _, sheet = calc(source, capsys)
    assert (code, sheet["A1"].value) == (0, 572)


@pytest.mark.parametrize("formula", ["=IFERROR(NOPE(1),5)", "=[1]Other!A1", "=A1+1", "=IFERROR(unnamed,5)"])
def test_what_cannot_be_evaluated_is_reported_and_never_guessed(tmp_path, capsys, formula):
    source = workbook_of(tmp_path / "in.xlsx", A1=formula, B1="=IFERROR(SUM(A1:A2),0)", C1="=B1+1", D1="=2*3")
    code, report, sheet = calc(source, capsys)
    assert code == 2
    assert [cell.value for cell in sheet[1]] == [None, None, None, 6]
    assert all(f"It's!{address}: not evaluated" in report for address in ("A1", "B1", "C1"))


def test_a_spill_shrinks_and_everything_else_is_kept(tmp_path, capsys):
    source = tmp_path / "in.xlsx"
    with xlsxwriter.Workbook(source) as book:
        sheet = book.add_worksheet()
        sheet.write_dynamic_array_formula("A1:A3", "=PHI_PN_YIELD(50,{1;2})", value=7)
        sheet.write("A3", 999)
        sheet.write("B1", "=SUM(A1:A5)")
        sheet.insert_textbox("D2", "A note")
        sheet.add_sparkline("C1", {"range": "A1:A2"})
    code, _, sheet = calc(source, capsys)
    assert (code, [cell.value for cell in sheet["A"]], sheet["B1"].value) == (0, [45, 90, None], 135)
    before, after = zipfile.ZipFile(source), zipfile.ZipFile(tmp_path / "out.xlsx")
    assert [name for name in before.namelist() if before.read(name) != after.read(name)] == [
        "xl/worksheets/sheet1.xml"
    ]
    assert b"sparkline" in after.read("xl/worksheets/sheet1.xml")


def test_a_plain_call_is_saved_as_a_spill(tmp_path, capsys):
    _, _, sheet = calc(workbook_of(tmp_path / "in.xlsx", A1="=PHI_PN_YIELD(50,{1;2})"), capsys)
    saved = zipfile.ZipFile(tmp_path / "out.xlsx")
    assert sheet["A2"].value == 90
    assert b'cm="1"' in saved.read("xl/worksheets/sheet1.xml")
    assert b"XLDAPR" in saved.read("xl/metadata.xml")


def test_shared_formulas(tmp_path, capsys):
    plain = zipfile.ZipFile(workbook_of(tmp_path / "plain.xlsx", A1=1, A2=2, B1="=1", B2="=2"))
    with zipfile.ZipFile(tmp_path / "in.xlsx", "w") as shared:
        for name in plain.namelist():
            part = plain.read(name).replace(b"<f>2</f>", b'<f t="shared" si="0"/>')
            shared.writestr(
                name, part.replace(b"<f>1<", b'<f t="shared" ref="B1:B2" si="0">_xll.PHI_PN_YIELD(50,A1)<')
            )
    assert [cell.value for cell in calc(tmp_path / "in.xlsx", capsys)[2]["B"]] == [45, 90]


def test_bad_files_are_refused_and_the_input_is_kept(tmp_path, capsys):
    source = workbook_of(tmp_path / "in.xlsx", A1="=1")
    assert main(["calc", str(source), "-o", str(source)]) == 2
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as bomb:
        bomb.writestr("xl/workbook.xml", bytes(30_000_000))
    (tmp_path / "text.xlsx").write_text("no workbook")
    for name in ("bomb.xlsx", "text.xlsx", "absent.xlsx"):
        assert main(["calc", str(tmp_path / name), "-o", str(tmp_path / "out.xlsx")]) == 2
    assert not (tmp_path / "out.xlsx").exists()
    assert "unpacks to 30 MB" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("formula", "code", "printed"),
    [
        ("=PHI_PN_YIELD(50,6.16)", 0, "277.2\n"),
        ("ROUND(is800_tdg(250,2000),1)", 0, "454.5\n"),
        ("=PHI_PN_YIELD({36,50},10)", 0, "324\t450\n"),
        ("=PHI_PN_YIELD(345,3000)", 2, "#VALUE!\nPHI_PN_YIELD: fy = 345 ksi is not a steel"),
        ("=NET_AREA(6,0.5,1,)", 2, "n is blank"),
        ("=PHI_PN_YEILD(50,1)", 2, "nearest: PHI_PN_YIELD"),
        ("=PHI_PN_YIELD(50,1,SI)", 2, "text needs quotes"),
        ("=1+B2", 2, "no cells here"),
        ("=PHI_PN_YIELD(50,", 2, "cannot be read"),
    ],
)
def test_eval(capsys, formula, code, printed):
    assert main(["eval", formula]) == code
    assert printed in "".join(capsys.readouterr())


def test_calc_and_libreoffice_agree(tmp_path, capsys, office):
    case_workbook(tmp_path / "in.xlsx")
    ours = calc(tmp_path / "in.xlsx", capsys)[2]
    theirs = openpyxl.load_workbook(office.recalculate([tmp_path / "in.xlsx"])[0], data_only=True)["Results"]
    filled = [cell for cell in ours._cells.values() if cell.value not in (None, "")]
    assert [theirs[cell.coordinate].value for cell in filled] == near(
        [cell.value for cell in filled], rel=1e-12
    )


@pytest.mark.parametrize("way", ["cap", 'INDIRECT("A1")', "OFFSET(D1,0,-3)"])
def test_an_unknown_value_reached_indirectly(tmp_path, capsys, way):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        book.add_worksheet("S").write_row("A1", ["=FOO(1)", f"=IFERROR({way},7)"])
        book.define_name("cap", "=S!$A$1")
    _, report, sheet = calc(tmp_path / "in.xlsx", capsys)
    assert "S!B1: not evaluated" in report
    assert sheet["B1"].value != 7


def test_a_total_over_a_padded_array_is_reported(tmp_path, capsys):
    padded = ArrayFormula("A1:A3", "=PHI_PN_YIELD(50,1)")
    _, report, sheet = calc(workbook_of(tmp_path / "in.xlsx", A1=padded, B1="=SUM(A1:A3)"), capsys)
    assert (sheet["A3"].value, sheet["B1"].value) == (45, None)
    assert "B1: not evaluated" in report


@pytest.mark.parametrize("cause", ["A1#", "conditional format"])
def test_freeze_refuses_what_would_break(tmp_path, capsys, cause):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_dynamic_array_formula("A1:A2", "=PHI_PN_YIELD(50,{1;2})")
        if cause == "A1#":
            sheet.write("B1", "=SUM(_xlfn.ANCHORARRAY(A1))")
        else:
            sheet.conditional_format("B1", {"type": "formula", "criteria": "=PHI_PN_YIELD(50,1)>B1"})
    assert main(["freeze", str(tmp_path / "in.xlsx"), "-o", str(tmp_path / "out.xlsx")]) == 2
    assert cause in capsys.readouterr().err
