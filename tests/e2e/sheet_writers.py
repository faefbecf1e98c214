"""Writes a RuledSheet as CSV, HTML, xlsx, Word and PDF, as users' tools do."""

import csv
import datetime
import io
import re
import subprocess
import zipfile
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.styles import Alignment, Border, Font, Side
from reportlab.lib import colors, pagesizes, styles
from reportlab.pdfbase import cidfonts, pdfmetrics, ttfonts
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

from ruled_sheet import COLUMNS

#: In points, for a page of A4.
WIDTHS = [46, 74, 92, 66, 245]


def to_csv(sheet, delimiter=",", line_end="\r\n"):
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, lineterminator=line_end)
    padding = [""] * (COLUMNS - 1)
    writer.writerows([line] + padding for line in sheet.above + [""])
    for number in range(sheet.height):
        texts = {cell.column: cell.plain for cell in sheet.row(number)}
        writer.writerow(texts.get(column, "") for column in range(COLUMNS))
    writer.writerows([line] + padding for line in sheet.below)
    return out.getvalue()


def to_html(sheets, charset="utf-8", points=8):
    page = (f'<!DOCTYPE html>\n<html lang="ja"><head><meta charset="{charset}"><title>基準</title>'
            f"<style>td, p {{font-family: IPAexGothic; font-size: {points}pt; margin: 0}}</style>"
            "</head><body>\n")
    for sheet in sheets:
        page += f'<p style="page-break-before: always">{"</p><p>".join(sheet.above)}</p>\n'
        page += '<table border="1" cellspacing="0" cellpadding="2" width="100%">'
        page += "".join(f'<col width="{100 * width // sum(WIDTHS)}%">' for width in WIDTHS)
        for number in range(sheet.height):
            page += "<tr>" + "".join(
                f'<td rowspan="{cell.rows}" colspan="{cell.columns}">{cell.text}</td>'
                for cell in sheet.row(number)) + "</tr>\n"
        page += "</table>\n" + "".join(f"<p>{line}</p>\n" for line in sheet.below)
    return page + "</body></html>\n"


def write_value(target, text):
    """As a person types it: a date or a number with its unit is stored as a number."""
    date = re.fullmatch(r"令和(\d+)年(\d+)月(\d+)日現在", text)
    number = re.fullmatch(r"(\d+(\.\d)?)(m/s|m)", text)
    if date:
        target.value = datetime.date(2018 + int(date[1]), int(date[2]), int(date[3]))
        target.number_format = '[$-411]ggge"年"m"月"d"日現在"'
    elif number:
        target.value = float(number[1])
        target.number_format = f'{"0.0" if number[2] else "0"}"{number[3]}"'
    else:
        target.value = text
    target.font = Font(name="IPAexGothic", size=8)
    target.alignment = Alignment(horizontal="left")


def fill_worksheet(worksheet, sheet):
    top = len(sheet.above) + 1
    lines = [*enumerate(sheet.above, 1), *enumerate(sheet.below, top + sheet.height)]
    for number, line in lines:
        write_value(worksheet.cell(number, 1), line)
        worksheet.merge_cells(None, number, 1, number, COLUMNS)
    for cell in sheet.cells:
        row, column = top + cell.row, cell.column + 1
        target = worksheet.cell(row, column)
        write_value(target, cell.plain)
        is_vertical = cell.column == 0 and cell.rows > 4
        target.alignment = Alignment(horizontal="left", vertical="center", wrap_text=True,
                                     text_rotation=255 if is_vertical else 0)
        target.border = Border(*[Side("thin")] * 4)
        worksheet.row_dimensions[row].height = 32
        if cell.rows * cell.columns > 1:
            worksheet.merge_cells(None, row, column, row + cell.rows - 1, column + cell.columns - 1)
    for letter, width in zip("ABCDE", WIDTHS):
        worksheet.column_dimensions[letter].width = width / 6.6
    worksheet.page_setup.paperSize = worksheet.PAPERSIZE_A4
    worksheet.sheet_properties.pageSetUpPr.fitToPage = True
    worksheet.page_setup.fitToHeight = 0


def to_xlsx(sheets):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "目次"
    for sheet in sheets:
        fill_worksheet(workbook.create_sheet(), sheet)
    out = io.BytesIO()
    workbook.save(out)
    return out.getvalue()


def word_paragraphs(text):
    raised = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    return "".join("<w:p>" + "".join(
        f'<w:r>{raised if number % 2 else ""}<w:t xml:space="preserve">{escape(part)}</w:t></w:r>'
        for number, part in enumerate(re.split("</?sup>", line))) + "</w:p>"
        for line in text.split("<br>"))


def word_row(sheet, number):
    cells = [cell for cell in sheet.cells if cell.row <= number < cell.row + cell.rows]
    row = ""
    for cell in sorted(cells, key=lambda cell: cell.column):
        merge = "restart" if cell.row == number else "continue"
        row += (f'<w:tc><w:tcPr><w:gridSpan w:val="{cell.columns}"/>'
                + (f'<w:vMerge w:val="{merge}"/>' if cell.rows > 1 else "") + "</w:tcPr>"
                + word_paragraphs(cell.text if cell.row == number else "") + "</w:tc>")
    return f"<w:tr>{row}</w:tr>"


def to_docx(sheets):
    """Only the body; the test with LibreOffice has a whole package."""
    body = ""
    for sheet in sheets:
        rows = "".join(word_row(sheet, number) for number in range(sheet.height))
        body += (word_paragraphs("<br>".join(sheet.above)) + f"<w:tbl>{rows}</w:tbl>"
                 + word_paragraphs("<br>".join(sheet.below)))
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f"<w:document><w:body>{body}</w:body></w:document>")
    return out.getvalue()


def pdf_font(is_embedded):
    name = "IPAexGothic" if is_embedded else "HeiseiKakuGo-W5"
    if name not in pdfmetrics.getRegisteredFontNames():
        if is_embedded:
            path = subprocess.check_output(["fc-match", "-f%{file}", name], text=True)
            pdfmetrics.registerFont(ttfonts.TTFont(name, path))
        else:
            pdfmetrics.registerFont(cidfonts.UnicodeCIDFont(name))
    return name


def to_pdf(sheets, points=7, ruled=True, embeds_font=False, pagesize=pagesizes.A4, **options):
    """reportlab breaks a page only between merged cells, and wraps at any character."""
    style = styles.ParagraphStyle("cell", fontName=pdf_font(embeds_font), fontSize=points,
                                  leading=points * 1.3, wordWrap="CJK")
    story = []
    for sheet in sheets:
        data = [[""] * COLUMNS for _ in range(sheet.height)]
        commands = [("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
        commands += [("GRID", (0, 0), (-1, -1), 0.5, colors.black)] if ruled else []
        for cell in sheet.cells:
            data[cell.row][cell.column] = Paragraph(cell.text.replace("<br>", "<br/>"), style)
            last = (cell.column + cell.columns - 1, cell.row + cell.rows - 1)
            commands.append(("SPAN", (cell.column, cell.row), last))
        story += [Paragraph(line, style) for line in sheet.above]
        story.append(Table(data, WIDTHS, style=commands))
        story += [Paragraph(line, style) for line in sheet.below] + [PageBreak()]

    def number_page(canvas, document):
        canvas.drawCentredString(pagesizes.A4[0] / 2, 12, f"- {document.page} -")

    out = io.BytesIO()
    SimpleDocTemplate(out, pagesize=pagesize, leftMargin=30, rightMargin=30, topMargin=24,
                      bottomMargin=24, **options).build(story, number_page, number_page)
    return out.getvalue()


def convert_with_libreoffice(paths, kind, folder, *options):
    subprocess.run(["soffice", f"-env:UserInstallation={(folder.parent / 'profile').as_uri()}",
                    "--headless", *options, "--convert-to", kind, "--outdir", folder, *paths],
                   check=True, capture_output=True, timeout=300)
