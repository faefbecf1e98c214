"""An area stays one area when it is renamed or given another code, and ends when it is split."""

import json
import unittest

from program import ROOT, ProgramTest

SHEET = (ROOT / "samples/sheets/2026-05-28/shiken.tsv").read_text()
TABLE = ROOT / "samples/annexes/area.json"
SHARED = ROOT / "../shared/data"
TIDE = ("#別紙4 更新日:{}\n二次細分区域コード,地点,種別,レベル5高潮特別警報の基準値,"
        "レベル4高潮危険警報の基準値\n{},港,潮位,3.5,{}\n")


class AreaTest(ProgramTest):
    def sheet(self, name="試験市", date="2026年5月28日", wind=20, region="架空県", code=""):
        text = (SHEET.replace("試験市", name).replace("令和8年5月28日", date)
                .replace("\t20m/s\t", f"\t{wind}m/s\t").replace("架空県", region))
        path = self.folder / f"kijun_{code}_{len(list(self.folder.iterdir()))}.tsv"
        path.write_text(text)
        return path

    def table(self, without=(), **names):
        table = json.loads(TABLE.read_text())
        areas = table["class20s"]
        for code, name in names.items():
            areas[code[1:]] = {"name": name, "parent": "990011"}
        for code in without:
            del areas[code]
        path = self.folder / f"area{len(list(self.folder.iterdir()))}.json"
        path.write_text(json.dumps(table))
        return path

    def tide(self, code, date, level):
        path = self.folder / f"tide{code}.csv"
        path.write_text(TIDE.format(date, code, level))
        return path

    def rows(self, query):
        return [tuple(row.values()) for row in self.sql(query)]

    def json(self, *arguments):
        return json.loads(self.kijun(*arguments, "--format", "json").stdout)

    def wind(self, area, *options):
        """The name that answers, and whether 19 m/s reaches 暴風警報."""
        answer = self.json("eval", area, "wind_speed=19", *options)
        return answer["area_name"], [row["result"] for row in answer["results"]
                                     if row["warning"] == "暴風警報"][0]


class Renames(AreaTest):
    def check_one_area(self, name="改名市", region="架空県"):
        self.assertEqual(self.rows("SELECT area_code, forecast_area, area_name, revisions "
                                   "FROM areas"), [("9920100", region, name, 2)])
        self.assertEqual(self.rows("SELECT forecast_area, area_name FROM revisions ORDER BY as_of"),
                         [("架空県", "試験市"), (region, name)])
        for query in ("9920100", "架空県/試験市", f"{region}/{name}"):
            self.assertEqual(self.wind(query, "--at", "2026-08-01"), (name, "met"))
            self.assertEqual(self.wind(query, "--at", "2026-06-01"), ("試験市", "not_met"))
        self.assertEqual([(change["before"], change["after"])
                          for change in self.json("diff", "試験市")["changes"]],
                         [("20m/s", "18m/s")])
        self.assertIn("18m/s", self.kijun("history", name).stdout)

    def test_a_code_joins_two_names_in_either_order(self):
        old = self.sheet(code="9920100")
        new = self.sheet("改名市", "2026年7月1日", 18, code="9920100")
        for number, order in enumerate(((old, new), (new, old))):
            self.database = self.folder / f"{number}.db"
            self.kijun("import", order[0])
            self.assertIn("renamed", self.kijun("import", order[1]).stderr)
            self.check_one_area()

    def test_a_forecast_area_can_be_renamed(self):
        self.kijun("import", self.sheet(code="9920100"),
                   self.sheet("試験市", "2026年7月1日", 18, "改名県", "9920100"))
        self.check_one_area("試験市", "改名県")

    def test_two_area_tables_join_two_names_in_any_order(self):
        files = [TABLE, self.sheet(), self.table(_9920100="改名市"),
                 self.sheet("改名市", "2026年7月1日", 18)]
        for number, order in enumerate(((0, 1, 2, 3), (3, 2, 1, 0), (1, 3, 2, 0), (2, 0, 3, 1))):
            self.database = self.folder / f"{number}.db"
            for index in order:
                self.kijun("import", files[index])
            self.check_one_area()

    def test_a_name_that_only_an_area_table_has_finds_the_area(self):
        tables = [TABLE, self.table(_9920100="改名市")]
        for number, order in enumerate((tables, tables[::-1])):
            self.database = self.folder / f"{number}.db"
            self.kijun("import", self.sheet(code="9920100"))
            for table in order:
                self.kijun("import", table)
            self.assertEqual(self.json("show", "架空県/改名市")["area_code"], "9920100")

    def test_the_refusal_of_two_new_names_says_how_to_confirm_them(self):
        self.kijun("import", self.sheet(code="9920100"))
        new = self.sheet("改名市", "2026年7月1日", 18, "改名県", "9920100")
        self.assertIn("give --replace", self.kijun("import", new, status=1).stderr)
        self.kijun("import", new, "--replace")
        self.check_one_area("改名市", "改名県")

    def test_a_code_given_later_joins_two_stored_areas(self):
        old = self.sheet()
        self.kijun("import", old, self.sheet("改名市", "2026年7月1日", 18, code="9920100"))
        self.kijun("import", old, "--code", "9920100")
        self.check_one_area()

    def test_removing_the_renamed_sheet_brings_the_old_name_back(self):
        self.kijun("import", self.sheet(code="9920100"),
                   self.sheet("改名市", "2026年7月1日", code="9920100"))
        self.kijun("remove", "試験市", "--as-of", "2026-07-01", "--yes")
        self.assertEqual(self.rows("SELECT area_name FROM areas"), [("試験市",)])
        self.kijun("show", "改名市", status=1)

    def test_a_mistyped_code_is_refused_where_it_shows(self):
        self.kijun("import", TABLE, self.sheet(), self.sheet(date="2026年9月1日"))
        for other in (self.sheet("別市"), self.sheet("別市", "2026年7月1日"),
                      self.sheet("別市", "2027年1月1日", region="別県"),
                      self.sheet("模擬町", "2027年1月1日")):
            self.assertIn("belongs to 架空県/試験市",
                          self.kijun("import", other, "--code", "9920100", status=1).stderr)

    def test_annexes_stay_attached_when_the_code_changes(self):
        self.kijun("import", self.sheet(code="9920100"), self.tide("9920100", "2026年5月28日", 2.25))
        new = self.sheet(date="2026年7月1日")
        self.kijun("import", new, "--code", "9920900", status=1)
        self.kijun("import", new, "--code", "9920900", "--replace")
        self.kijun("import", self.tide("9920900", "2026年7月1日", 2.75))
        self.assertEqual(self.rows("SELECT area_code FROM revisions ORDER BY as_of"),
                         [("9920100",), ("9920900",)])
        self.assertEqual(len(self.json("list")), 1)
        for query in ("試験市", "9920100", "9920900"):
            self.assertEqual([(change["annex"], change["changed"])
                              for change in self.json("diff", query)["grid_changes"]], [("4", 1)])

    def test_a_corrected_code_leaves_nothing_of_the_wrong_one(self):
        sheet = self.sheet()
        self.kijun("import", sheet, "--code", "9999900")
        self.kijun("import", self.sheet(date="2026年7月1日"))
        self.kijun("import", sheet, "--code", "9920100", "--replace")
        self.assertEqual(self.rows("SELECT DISTINCT area_code FROM revisions"), [("9920100",)])
        self.kijun("show", "9999900", status=1)


class WithoutSheet(AreaTest):
    def test_an_old_grid_file_is_shown_for_the_days_before_the_first_sheet(self):
        grid = self.folder / "dosha.csv"
        grid.write_text("（別添）大雨警報・注意報の土壌雨量指数基準値,,,,令和5年3月9日現在\n"
                        "市町村等をまとめた地域,市町村等,地域メッシュコード（１km格子対応）,"
                        "注意報基準,警報基準\n試験盆地,試験市,51351184,109,157\n")
        self.kijun("import", self.sheet(code="9920100"), grid)
        self.assertIn("157", self.kijun("show", "試験市", "--at", "2024-01-01").stdout)
        self.assertEqual(self.json("show", "試験市")["as_of"], "2026-05-28")
        self.kijun("show", "試験市", "--at", "2023-01-01", status=1)

    def test_a_name_without_a_forecast_area_has_no_slash(self):
        annex = self.folder / "3.csv"
        annex.write_text("#件名:（別紙３）河川予報区名及び基準観測所名,更新日:令和8年5月28日\n"
                         "二次細分区域コード,市町村等,河川予報区名,基準観測所名\n"
                         "9920100,試験市,甲川,乙橋\n")
        self.kijun("import", annex)
        self.assertEqual(self.kijun("history", "9920100").stdout.splitlines()[0], "試験市")


class Retirements(AreaTest):
    def split(self):
        self.kijun("import", self.sheet(code="9920100"),
                   self.sheet("試験市北部", "2026年7月1日", 18, code="9920101"),
                   self.sheet("試験市南部", "2026年7月1日", code="9920102"))
        self.kijun("retire", "試験市", "--as-of", "R8.7.1", "--into", "試験市北部", "--into", "9920102")

    def test_a_retired_area_names_its_successors_and_still_has_its_past(self):
        self.split()
        for command in (("show", "試験市"), ("eval", "9920100", "wind_speed=19")):
            self.assertRegex(self.kijun(*command, "--at", "2026-07-01", status=1).stderr,
                             "試験市北部.*試験市南部")
        self.assertEqual(self.wind("試験市", "--at", "2026-06-30"), ("試験市", "not_met"))
        self.assertEqual(self.json("list", "試験市")[0]["successors"], "試験市北部, 試験市南部")
        self.assertEqual(self.rows("SELECT successor_code FROM retirements ORDER BY 1"),
                         [("9920101",), ("9920102",)])

    def test_a_successors_first_sheet_is_compared_with_its_predecessor(self):
        self.split()
        changes = self.json("diff", "試験市北部", "--from", "2026-06-01", "--to", "2026-07-01")
        self.assertEqual([(change["before"], change["after"]) for change in changes["changes"]],
                         [("20m/s", "18m/s")])
        self.assertEqual(self.rows("SELECT area_name, before, after FROM threshold_changes"),
                         [("試験市北部", 20, 18)])

    def test_is_current_is_what_is_in_force_today(self):
        self.kijun("import", self.sheet(date="2020年1月1日"), self.sheet(date="2021年1月1日"),
                   self.sheet(date="2099年1月1日"), self.sheet("廃止町", "2020年1月1日"),
                   self.sheet("存続町", "2020年1月1日"))
        self.kijun("retire", "廃止町", "--as-of", "2022-01-01")
        self.kijun("retire", "存続町", "--as-of", "2099-01-01")
        self.assertEqual(self.rows("SELECT DISTINCT area_name, as_of FROM thresholds "
                                   "WHERE is_current ORDER BY 2"),
                         [("存続町", "2020-01-01"), ("試験市", "2021-01-01")])
        self.assertEqual(self.sql("SELECT view FROM dictionary WHERE column = 'is_latest' EXCEPT "
                                  "SELECT view FROM dictionary WHERE column = 'is_current'"), [])

    def test_a_retirement_that_does_not_fit_is_refused_and_one_can_be_undone(self):
        self.split()
        before = self.sql("SELECT * FROM retirements")
        for area, date, into, cause in (("試験市", "2026-08-01", "試験市北部", "already"),
                                        ("試験市北部", "2026-08-01", "試験市北部", "its own"),
                                        ("試験市北部", "2026-08-01", "試験市", "it ended"),
                                        ("試験市北部", "2026-08-01", "無名町", "no area"),
                                        ("試験市北部", "2026-06-01", "試験市南部", "has a sheet")):
            self.assertIn(cause, self.kijun("retire", area, "--as-of", date, "--into", into,
                                            status=1).stderr)
        self.kijun("retire", "試験市北部", status=2)
        self.assertEqual(self.sql("SELECT * FROM retirements"), before)
        self.assertIn("never in force", self.kijun("import", self.sheet(date="2027年1月1日")).stderr)
        self.kijun("retire", "試験市", "--undo")
        self.kijun("show", "試験市", "--at", "2026-08-01")

    def test_a_split_in_the_area_table_is_suggested_in_either_order(self):
        newer = self.table(["9920100"], _9920101="試験市北部", _9920102="試験市南部")
        command = "kijun retire 9920100 --as-of DATE --into 9920101 --into 9920102"
        for number, tables in enumerate(((TABLE, newer), (newer, TABLE))):
            self.database = self.folder / f"{number}.db"
            self.kijun("import", tables[0], self.sheet())
            self.assertIn(command, self.kijun("import", tables[1]).stderr)
            self.assertIn(command, self.kijun("check").stdout)
            self.assertEqual(self.sql("SELECT * FROM retirements"), [])
            self.kijun(*command.replace("DATE", "2026-07-01").split()[1:])
            self.assertNotIn("split", self.kijun("check").stdout)
            self.kijun("import", self.sheet("試験市北部", "2026年7月1日", 18))
            self.assertIn("18m/s", self.kijun("diff", "9920101").stdout)

    @unittest.skipUnless(SHARED.exists(), "../shared is absent")
    def test_jmas_own_tables_show_five_splits(self):
        tables = [SHARED / "area.json", SHARED / "area-2026-03.json"]
        for number, order in enumerate((tables, tables[::-1])):
            self.database = self.folder / f"{number}.db"
            self.assertEqual(self.kijun("import", order[0]).stderr, "")
            said = self.kijun("import", order[1]).stderr
            self.assertEqual(said.count("kijun retire"), 5)
            self.assertIn("retire 3039200 --as-of DATE --into 3039201 --into 3039202", said)


class Finding(AreaTest):
    def test_an_area_with_annexes_alone_is_listed_and_shown(self):
        self.kijun("import", self.tide("9920100", "2026年5月28日", 2.25))
        self.assertEqual([(row["area_code"], row["revisions"], row["latest_as_of"])
                          for row in self.json("list", "9920100")], [("9920100", 0, "2026-05-28")])
        self.assertIn("2.25", self.kijun("show", "9920100", "--at", "2026-06-01").stdout)
        self.kijun("import", TABLE)
        self.assertEqual(self.json("list", "試験市"), self.json("list", "架空県"))

    def test_hokkaido_stands_for_its_forecast_areas(self):
        self.kijun("import", self.sheet(), self.sheet("北一町", region="宗谷地方"),
                   self.sheet("北二町", region="渡島・檜山地方", code="0199900"))
        self.assertEqual({row["area_name"] for row in self.json("list", "北海道")},
                         {"北一町", "北二町"})
        self.kijun("show", "北海道/北二町", "--at", "2026-06-01")
