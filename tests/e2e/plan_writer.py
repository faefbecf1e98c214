"""A made-up 地域防災計画 of any length for 見本町, with the criteria on its middle page."""

import io

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

CRITERIA = [["種 類", "", "発 表 基 準"],
            ["警報", "大雨", "表面雨量指数が17以上になると予想される場合"],
            ["警報", "暴風", "平均風速が陸上で20m/s、海上で25m/s以上"],
            ["注意報", "波浪", "有義波高が2.5m以上と予想される場合"],
            ["注意報", "低温", "-5℃以下"]]
STAFF = [["配備区分", "要員", "配備基準"],
         *([f"第{n}配備", f"{n * 4}名", "暴風警報が発表され、風速25m/s以上のとき"] for n in (1, 2, 3))]
PROSE = ["町は、関係機関と連絡を取り、第{}地区の住民が安全に移動できる経路を定める。",
         "担当課は、資機材の数量を毎年{}回点検し、不足があれば速やかに補充するものとする。",
         "大雨警報が発表されたときは、{}か所の危険箇所について情報を集め、県に報告する。",
         "自主防災組織は、日頃から{}世帯ごとに声を掛け合い、訓練に参加するよう努める。",
         "施設の管理者は、備蓄した{}日分の水と食料の期限を確かめ、記録を残しておく。"]


def page_of(number, pages):
    """Its heading, its table (which may have no rows) and its lines."""
    table = CRITERIA if number == pages // 2 else STAFF if number % 4 == 0 else []
    lines = [PROSE[i % len(PROSE)].format(number * 40 + i) for i in range(38 - 2 * len(table))]
    return f"第{number + 1}節 応急対策", table, lines


def plan_html(pages):
    html = '<html><head><meta charset="utf-8"></head><body>'
    for heading, table, lines in (page_of(number, pages) for number in range(pages)):
        rows = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in table)
        html += f"<h2>{heading}</h2>" + (f'<table border="1">{rows}</table>' if rows else "")
        html += "".join(f"<p>{line}</p>" for line in lines)
    return html + "</body></html>"


def plan_pdf(pages):
    pdfmetrics.registerFont(UnicodeCIDFont("HeiseiMin-W3"))
    output = io.BytesIO()
    canvas = Canvas(output)
    edges = [60, 130, 200, 540]
    for heading, table, lines in (page_of(number, pages) for number in range(pages)):
        canvas.setFont("HeiseiMin-W3", 10.5)
        canvas.drawString(400, 810, "見本町地域防災計画")
        canvas.drawString(60, 780, heading)
        if table:
            canvas.grid(edges, [765 - 24 * row for row in range(len(table) + 1)])
        for row, cells in enumerate(table):
            for edge, text in zip(edges, cells):
                canvas.drawString(edge + 5, 749 - 24 * row, text)
        for row, line in enumerate(lines):
            canvas.drawString(60, 745 - 24 * len(table) - 18 * row, line)
        canvas.showPage()
    canvas.save()
    return output.getvalue()
