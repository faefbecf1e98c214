// Sheets are written from a list of rows, so what was planted in them is known without the diff.
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/change/diff_sheets.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/sheets.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <random>
#include <set>

using namespace kijun;
using namespace kijun::test;

namespace {

using Findings = std::multiset<std::string>;

struct Slot {
    std::string quantity;
    int value = 0;
    bool is_upper_bound = false;
};

/// A row, in which `A` to `C` stand for its numbers.
struct DraftRow {
    std::string labels;
    std::string label;
    /// The rule, the same in other words, and another meaning with the same numbers.
    std::array<std::string, 3> wordings;
    std::vector<Slot> slots;
    std::size_t wording = 0;
    bool blank = false;
    std::string footnote;
};

const std::vector<DraftRow>& base_rows() {
    static const std::vector<DraftRow> rows = {
        {"警報|暴風|平均風速|陸上",
         "暴風警報 平均風速 陸上",
         {"Am/s", "Am/s以上", "Am/s 雪を伴う"},
         {{"wind_speed", 20}}},
        {"警報|暴風|平均風速|海上",
         "暴風警報 平均風速 海上",
         {"Am/s", "Am/s以上", "Am/s 雪を伴う"},
         {{"wind_speed", 25}}},
        {"注意報|洪水|流域雨量指数基準",
         "洪水注意報 流域雨量指数基準",
         {"甲川流域=A, 乙川流域=B", "乙川流域=B, 甲川流域=A", "甲川流域=A, 乙川流域=B, 丙川流域=5"},
         {{"runoff_index", 12}, {"runoff_index", 13}}},
        {"注意報|濃霧|視程|陸上",
         "濃霧注意報 視程 陸上",
         {"Am", "Am以下", "おおむねAm以下"},
         {{"visibility", 100, true}}},
        {"注意報|乾燥",
         "乾燥注意報",
         {"最小湿度A%で実効湿度B%", "実効湿度B%以下で最小湿度A%以下",
          "最小湿度A%以下又は実効湿度B%以下"},
         {{"min_humidity", 35, true}, {"effective_humidity", 60, true}}},
        {"注意報|なだれ",
         "なだれ注意報",
         {"①積雪の深さAcm以上あり降雪の深さ20cm以上 ②積雪の深さBcm以上あり最高気温C℃以上",
          "①積雪の深さBcm以上あり最高気温C℃以上 ②積雪の深さAcm以上あり降雪の深さ20cm以上",
          "①積雪の深さAcm以上あり降雪の深さ20cm以上 "
          "②積雪の深さBcm以上あり最高気温C℃以上又はかなりの降雨"},
         {{"snow_depth", 52}, {"snow_depth", 50}, {"max_temp", 9}}},
        {"注意報|低温",
         "低温注意報",
         {"夏期:最低気温A℃以下の日が2日以上継続 冬期:最低気温B℃以下",
          "冬期:最低気温B℃以下 夏期:最低気温A℃以下の日が2日以上継続",
          "夏期:最低気温A℃以下の日が3日以上継続 冬期:最低気温B℃以下"},
         {{"min_temp", 16, true}, {"min_temp", -5, true}},
         0,
         false,
         "気温は甲気象台の値。"},
        {"注意報|霜",
         "霜注意報",
         {"晩霜期 最低気温A℃以下", "晩霜期に最低気温A℃以下", "早霜・晩霜期 最低気温A℃以下"},
         {{"min_temp", 4, true}}},
        {"注意報|着氷",
         "着氷注意報",
         {"気温A℃以下", "気温がA℃以下", "沿岸部で気温A℃以下"},
         {{"temp", -4, true}},
         0,
         true},
        {"注意報|着雪",
         "着雪注意報",
         {"24時間降雪の深さ:平地Acm以上、山地Bcm以上 気温:C℃~6℃",
          "24時間降雪の深さ:山地Bcm以上、平地Acm以上 気温:C℃~6℃",
          "24時間降雪の深さ:平地Acm以上、山地Bcm以上 気温:C℃~6℃ 湿度90%以上"},
         {{"snowfall_24h", 20}, {"snowfall_24h", 22}, {"temp", -2}}},
    };
    return rows;
}

class Planter {
public:
    explicit Planter(unsigned seed) : random_(seed) {}

    /// Changes some of the rows, and says what a diff must find.
    Findings plant(std::vector<DraftRow>& rows) {
        Findings planted;
        for (DraftRow& row : rows) {
            if (one_in(8)) {
                row.blank = !row.blank;
                planted.insert(row.label + (row.blank ? " removed" : " added"));
            } else if (!row.blank && one_in(2)) {
                plant_in_rule(row, planted);
            }
        }
        return planted;
    }

    /// The sheet's text, with noise of its own.
    std::string write(const std::vector<DraftRow>& rows) {
        const bool markdown = one_in(2);
        std::string text;
        std::string notes;
        int mark = pick(5);
        for (const DraftRow& row : rows) {
            // Empty cells for 陸上 would be taken for a column that was lost.
            const std::string none = contains(row.labels, "陸上") ? "-" : "";
            std::string rule = row.blank ? none : with_noise(rule_of(row));
            if (!row.footnote.empty() && !row.blank) {
                rule += fmt::format(fmt::runtime(markdown ? "<sup>*{}</sup>" : " *{}"), ++mark);
                notes += fmt::format("\n*{} {}\n", mark, row.footnote);
            }
            text += (one_in(4) ? "|" : "") +
                    (one_in(2) ? replace_all(row.labels, "着氷", "着水") : row.labels) + "|" +
                    rule + "\n";
        }
        if (!markdown) {
            return small_sheet(text + notes);
        }
        return "警報・注意報発表基準一覧表\n令和7年5月29日現在\n\n|小型町|府県予報区|架空県|\n|---|"
               "---|---|\n|" +
               replace_all(trim(text), "\n", "|\n|") + "|\n" + notes;
    }

private:
    int pick(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
    bool one_in(int count) { return pick(count) == 0; }

    void plant_in_rule(DraftRow& row, Findings& planted) {
        row.wording = static_cast<std::size_t>(pick(3));
        bool changed = row.wording == 2;
        for (Slot& slot : row.slots) {
            if (one_in(3)) {
                const int step = (1 + pick(3)) * (one_in(2) ? 1 : -1);
                planted.insert(fmt::format("{} {} {} {} {}", row.label, slot.quantity, slot.value,
                                           slot.value + step,
                                           (step > 0) == slot.is_upper_bound ? "sooner" : "later"));
                slot.value += step;
                changed = true;
            }
        }
        if (one_in(6)) {
            row.footnote = row.footnote.empty() || one_in(2) ? "乙気象台の値。" : "";
            changed = true;
        }
        if (changed || row.wording == 1) {
            planted.insert(row.label + (changed ? " changed" : " reworded"));
        }
    }

    static std::string rule_of(const DraftRow& row) {
        std::string rule = row.wordings.at(row.wording);
        char letter = 'A';
        for (const Slot& slot : row.slots) {
            rule = replace_all(rule, std::string(1, letter++), std::to_string(slot.value));
        }
        return rule;
    }

    std::string with_noise(std::string rule) {
        constexpr std::pair<std::string_view, std::string_view> noise[] = {
            {"m/s", "m/秒"},   {"cm", "㎝"},       {"℃", "°C"}, {"℃", "度"},
            {"-", "−"},        {"-", "氷点下"},    {"~", "〜"}, {"①", "(1)"},
            {"以上", " 以上"}, {"深さ", "深さ　"}, {"2", "２"}, {"%", "％"}};
        for (const auto& [plain, noisy] : noise) {
            if (one_in(4)) {
                rule = replace_all(rule, plain, noisy);
            }
        }
        return contains(rule, "(1)") ? replace_all(rule, "②", "(2)") : rule;
    }

    std::mt19937 random_;
};

/// With `mirrored`, what the reverse diff must find.
Findings findings_of(const SheetDiff& diff, bool mirrored = false) {
    Findings found;
    for (Change change : diff.changes) {
        if (mirrored && (!change.before || !change.after)) {
            change.kind = change.before ? ChangeKind::added : ChangeKind::removed;
        }
        found.insert(change.label() + " " + std::string(to_string(change.kind)));
        for (const ThresholdChange& t : change.thresholds) {
            found.insert(
                fmt::format("{} {} {} {} {}", change.label(), t.after.quantity,
                            format_number((mirrored ? t.after : t.before).value),
                            format_number((mirrored ? t.before : t.after).value),
                            (t.reached == Reached::sooner) != mirrored ? "sooner" : "later"));
        }
    }
    return found;
}

} // namespace

TEST_CASE("every planted change is found exactly once, and no noise", "[diff][property]") {
    SheetReader reader;
    for (unsigned seed = 0; seed < 200; ++seed) {
        Planter planter(seed);
        std::vector<DraftRow> rows = base_rows();
        const std::string before = planter.write(rows);
        const Findings planted = planter.plant(rows);
        const std::string after = planter.write(rows);
        CAPTURE(seed, before, after);
        const Sheet a = reader.read(before, "a").at(0);
        const Sheet b = reader.read(after, "b").at(0);
        const SheetDiff diff = diff_sheets(a, b);
        REQUIRE(findings_of(diff) == planted);
        REQUIRE(diff.headings.empty());
        REQUIRE(std::ranges::none_of(diff.changes, &Change::by_text));
        REQUIRE(findings_of(diff_sheets(b, a), true) == planted);
    }
}

TEST_CASE("the diff of any two sheets mirrors its reverse", "[diff][property]") {
    std::vector<Sheet> sheets;
    for (const std::string& path : sheet_paths()) {
        sheets.push_back(read_sheet(read_file(path)));
    }
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        CHECK_FALSE(diff_sheets(sheets[i], sheets[i]).differs());
        for (std::size_t j = 0; j < i; ++j) {
            const SheetDiff forth = diff_sheets(sheets[i], sheets[j]);
            const SheetDiff back = diff_sheets(sheets[j], sheets[i]);
            CHECK(findings_of(forth) == findings_of(back, true));
            CHECK(forth.zones.size() == back.zones.size());
            CHECK(forth.headings.size() == back.headings.size());
        }
    }
}
