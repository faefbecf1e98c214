"""Writes the first inputs of each fuzz target, and a dictionary, from samples/ and the sources."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ("<html><style>@media screen{td>.a:first-child,#b [c=d]{display:none!important}}"
        "p+p{color:rgb(1,2,3)}</style><![if a]><b class=a style='top:-1em'>1</b><![endif]>"
        "<p>令和8年5月28日</p><table><tr><td rowspan=2>警報<td colspan=2>20<sup>1</sup><br>a"
        "<tr><td><table><tr><td><del>b</del>&amp;</table><td><pre>c\td</pre></table>")
WORKBOOK = (
    "<a><si Id='1' Type='/worksheet' Target='a'><r><rPr><vertAlign val='superscript'/></rPr>"
    "<t>1</t></r></si><si Type='/sharedStrings' Target='a'/><si Type='/styles' Target='a'/>"
    "<sheets><sheet r:id='1'/></sheets><numFmts><f numFmtId='1' formatCode='0.0\"m\";[a]y;_-'/>"
    "</numFmts><cellXfs><xf numFmtId='1'/><xf numFmtId='14'/></cellXfs><sheetData><row r='1'>"
    "<c r='A1' t='s'><v>0</v></c><c><v>2.5</v></c><c s='1'><v>46170</v></c></row><row/></sheetData>"
    "<mergeCells><m ref='A1:A2'/></mergeCells></a>")
WORD = [
    "<style styleId='a' type='paragraph' default='1'><basedOn val='b'/><rPr><strike/></rPr></style>"
    "<style styleId='b'><tblStylePr type='firstRow'><rPr><vanish/></rPr></tblStylePr></style>"
    "<tbl><tblPr><tblStyle val='b'/></tblPr>"
    "<tr><tc><tcPr><vMerge val='restart'/><gridSpan val='2'/>"
    "</tcPr><p><r><t>報</t></r></p></tc></tr><tr><trPr><del/><gridBefore val='1'/></trPr></tr>"
    "<tr><tc><tcPr><vMerge/></tcPr></tc><tc><tbl><tr><tc><p><r><t>1</t></r></p></tc></tr></tbl>"
    "</tc></tr></tbl>",
    "<abstractNum abstractNumId='1'><lvl ilvl='0'><start val='1'/><numFmt val='iroha'/>"
    "<lvlText val='%1'/></lvl></abstractNum><num numId='1'><abstractNumId val='1'/>"
    "<lvlOverride ilvl='0'><startOverride val='3'/></lvlOverride></num>"
    "<p><pPr><numPr><numId val='1'/></numPr><rPr><color val='FFFFFF'/></rPr></pPr><r><t>a</t><tab/>"
    "<br type='page'/><lastRenderedPageBreak/><sym font='Symbol' char='F0B0'/></r></p>",
    r"<p><r><fldChar fldCharType='begin'/><instrText>eq \o\ac(○,1)</instrText>"
    "<fldChar fldCharType='separate'/><fldChar fldCharType='end'/><footnoteReference id='1'/>"
    "<AlternateContent><Choice><drawing><txbxContent><p><ins><r><ruby><rubyBase><r><t>b</t></r>"
    "</rubyBase></ruby></r></ins></p></txbxContent></drawing></Choice></AlternateContent></r></p>"
    "<footnote id='1'><p><r><t>c<![CDATA[>]]></t></r></p></footnote><!-- d -->"]


def samples(folder: str) -> list[bytes]:
    paths = sorted((ROOT / "samples" / folder).rglob("*.*"))
    return [b"".join(path.read_bytes().splitlines(True)[:70]) for path in paths]


def boxes() -> bytes:
    """Two pages, each with a table of two rows and two columns, and text in every cell."""
    marks = [(0, 10, y, 100, 0) for y in (10, 40, 70)] + [(64, x, 10, 60, 0) for x in (10, 60, 110)]
    marks += [(128, x, y, 128, 65) for x in (15, 23, 65, 100) for y in (22, 36, 66)]
    return b"".join(bytes([kind + page, *rest]) for page in (0, 1) for kind, *rest in marks)


def main(folder: Path) -> None:
    sheets = samples("sheets")
    cells = sorted({cell.strip() for sheet in sheets for cell in re.split(rb"[|\t\n]", sheet)})
    texts = [PAGE, "# a\n| **b** | [c](./d) &#65; \\* |\n|--|\n", 'a,"b\n""c""",警報\r\n']
    seeds = {
        "document": [text.encode(code) for text in texts for code in ("utf-8", "utf-16", "cp932")],
        "sheet": sheets,
        "plan": sheets + samples("plans"),
        "rule": [bytes([row]) + cell for cell in cells for row in range(10)],
        "annex": samples("annexes"),
        "observations": samples("observations"),
        "workbook": [WORKBOOK.encode()],
        "word": [text.encode() for text in WORD],
        "grib": [(ROOT / "samples/observations/soil.grib2").read_bytes()],
        "pdf_page": [boxes()],
    }
    for target, inputs in seeds.items():
        (folder / target).mkdir(parents=True, exist_ok=True)
        for number, content in enumerate(inputs):
            (folder / target / f"seed{number}").write_bytes(content)
    # Byte-wise mutation would hardly ever spell a Japanese word, so the parsers' own are given.
    words = {word for layer in ("base", "model", "formats", "rule", "read", "audit")
             for path in (ROOT / "src/kijun" / layer).rglob("*.cpp")
             for word in re.findall(rb'"([^"\\ \n]{1,40})"', path.read_bytes())}
    lines = ['"' + "".join(f"\\x{byte:02x}" for byte in word) + '"\n' for word in sorted(words)]
    (folder / "words.dict").write_text("".join(lines))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
