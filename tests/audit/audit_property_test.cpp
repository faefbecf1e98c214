// Seeded properties of the audit as a whole. tests/e2e/test_audit.py has the same for Word and PDF.
#include "audit/plans.h"

#include "support/catch.h"

#include <algorithm>
#include <random>

using namespace kijun;
using namespace kijun::test;

namespace {

struct TrueRow {
    std::string name;
    /// The parts of its cell, between which a line may break.
    std::vector<std::string> words;
};

/// All true of legacy_sheet().
const std::vector<TrueRow> true_rows = {
    {"大雨警報", {"(浸水害)表面雨量指数17以上", "(土砂災害)土壌雨量指数142以上"}},
    {"洪水警報", {"流域雨量指数基準 見本川流域=18.4,", "手本川流域=9"}},
    {"暴風警報",
     {"暴風により重大な災害が発生するおそれがあると予想される場合。", "平均風速が陸上で20m/s以上、",
      "海上で25m/s以上"}},
    {"暴風雪警報", {"陸上20m/s以上 雪を伴う", "海上25m/s以上 雪を伴う"}},
    {"大雪警報", {"12時間降雪の深さが", "平地で25cm以上、", "山地で35cm以上"}},
    {"波浪警報", {"有義波高が5.0m以上と予想される場合"}},
    {"高潮警報", {"潮位1.9m以上"}},
    {"強風注意報", {"平均風速が陸上で13m/s以上、", "海上で15m/s以上"}},
    {"波浪注意報", {"有義波高2.5m以上"}},
    {"濃霧注意報", {"視程が陸上で100m以下、", "海上で500m以下"}},
    {"乾燥注意報", {"最小湿度30%以下で、", "実効湿度55%以下"}},
    {"霜注意報", {"晩霜期に最低気温3℃以下"}},
    {"着雪注意報", {"24時間降雪の深さ:平地15cm以上、", "山地30cm以上", "気温:-1℃~2℃"}},
};

enum class PlanLayout { table, sentences, list, centred_text, top_text };
constexpr PlanLayout plan_layouts[] = {PlanLayout::table, PlanLayout::sentences, PlanLayout::list,
                                       PlanLayout::centred_text, PlanLayout::top_text};

struct MadePlan {
    std::vector<TrueRow> rows;
    std::string heading = "発表基準";
    std::string side;
    std::string note;
};

std::string lines_of_row(const TrueRow& row, bool is_centred) {
    std::string text;
    const std::size_t count = row.words.size();
    for (std::size_t i = 0; i < count; ++i) {
        const bool is_middle = i == (is_centred ? count / 2 : 0);
        const bool is_between = is_centred && count % 2 == 0;
        text += is_middle && is_between ? row.name + "\n" : "";
        text += (is_middle && !is_between ? row.name : "") + "      " + row.words[i] + "\n";
    }
    return text;
}

/// The side cell is the first row's.
std::string laid_out(const MadePlan& plan, PlanLayout layout) {
    const std::string gap = layout == PlanLayout::table ? "\t" : "      ";
    std::string text = "第3節 気象警報等の伝達\n";
    if (layout != PlanLayout::sentences && layout != PlanLayout::list) {
        text += "種 類" + gap + plan.heading + (plan.side.empty() ? "" : gap + "備考") + "\n";
    }
    for (TrueRow row : plan.rows) {
        row.words.back() +=
            row.name != plan.rows.front().name || plan.side.empty() ? "" : gap + plan.side;
        const std::string cell = join(row.words, " ");
        text +=
            layout == PlanLayout::table ? row.name + "\t" + cell + "\n"
            : layout == PlanLayout::sentences ? row.name + "の発表基準は、" + cell + "である。\n"
            : layout == PlanLayout::list ? "・" + row.name + "\n" + join(row.words, "\n") + "\n"
                                         : lines_of_row(row, layout == PlanLayout::centred_text);
    }
    return text + plan.note + "\n第4節 避難\n";
}

MadePlan some_true_plan(std::mt19937& random) {
    MadePlan plan;
    plan.rows = true_rows;
    for (std::size_t i = 0; i < 4; ++i) {
        std::swap(plan.rows[i], plan.rows[i + random() % (plan.rows.size() - i)]);
    }
    plan.rows.resize(4);
    return plan;
}

/// Makes the first row say something else, in one of seven ways. False if it has no such part.
bool falsify(MadePlan& plan, PlanLayout layout, std::mt19937& random) {
    constexpr std::string_view phrases[] = {"冬期のみ",      "夜間に限る", "見本地区を除く",
                                            "当分の間は7割", "満潮時",     "原則として休日"};
    const std::string phrase(phrases[random() % std::size(phrases)]);
    std::vector<std::string>& words = plan.rows.front().words;
    std::string& part = words[random() % words.size()];
    const std::string before = part;
    const bool has_columns = layout != PlanLayout::sentences && layout != PlanLayout::list;
    switch (random() % 7) {
    case 0:
        if (const std::size_t digit = part.find_last_of("12345678"); digit != std::string::npos) {
            ++part[digit];
        }
        return part != before;
    case 1:
        part = replace_all(replace_all(part, "以上", "未満"), "以下", "を超える");
        return part != before;
    case 2:
        part = replace_all(replace_all(replace_all(part, "海上", "山地"), "陸上", "海上"), "平地",
                           "山地");
        return part != before;
    case 3:
        part = random() % 2 == 0 ? phrase + "、" + part : part + "(" + phrase + ")";
        return true;
    case 4:
        plan.heading += "(" + phrase + ")";
        return has_columns;
    case 5:
        plan.side = phrase;
        return has_columns;
    default:
        plan.note = (random() % 2 == 0 ? "※ " : "(注) ") + phrase + "とする。";
        return true;
    }
}

} // namespace

TEST_CASE("a true plan never differs, however it is laid out", "[audit][property]") {
    std::mt19937 random(19);
    for (int round = 0; round < 12; ++round) {
        const MadePlan plan = some_true_plan(random);
        for (const PlanLayout layout : plan_layouts) {
            const Audit audit = audit_of(laid_out(plan, layout), legacy_sheet());
            INFO(laid_out(plan, layout) << verdicts_of(audit) << "\n" << reasons_of(audit));
            CHECK_FALSE(audit.needs_attention());
            for (const TrueRow& row : plan.rows) {
                CHECK(contains(verdicts_of(audit), row.name));
            }
        }
    }
}

TEST_CASE("a changed digit, bound or zone, or a qualifying phrase, is never the same",
          "[audit][property]") {
    std::mt19937 random(1919);
    for (int round = 0; round < 250; ++round) {
        MadePlan plan = some_true_plan(random);
        const PlanLayout layout = plan_layouts[random() % std::size(plan_layouts)];
        if (!falsify(plan, layout, random)) {
            continue;
        }
        const Audit audit = audit_of(laid_out(plan, layout), legacy_sheet());
        INFO(laid_out(plan, layout) << verdicts_of(audit));
        CHECK(std::ranges::any_of(audit.findings, [&plan](const AuditFinding& finding) {
            return finding.warning == plan.rows.front().name &&
                   finding.status != AuditStatus::same && finding.status != AuditStatus::absent;
        }));
    }
}

TEST_CASE("JMA's own sheet in a plan is the same throughout, and no changed number is",
          "[audit][property]") {
    std::mt19937 random(7);
    for (const std::string& path : sheet_paths()) {
        INFO(path);
        const std::string text = read_file(path);
        const Sheet sheet = read_sheet(text);
        for (const AuditFinding& finding :
             audit_file({sheet, sheet.as_of}, "第1節 基準\n" + text, "plan.txt").findings) {
            INFO(finding.warning << " " << finding.zone << " " << finding.plan << " "
                                 << Phrase::joined(finding.reasons).english());
            CHECK(to_string(finding.status) == "same");
        }
        for (int round = 0; round < 4; ++round) {
            const Criterion& row = sheet.criteria[random() % sheet.criteria.size()];
            const std::size_t cell = text.find(row.original);
            const std::size_t digit = row.original.find_last_of("12345678");
            if (cell != std::string::npos && digit != std::string::npos &&
                !contains(row.original, "*")) {
                std::string changed = text;
                ++changed[cell + digit];
                INFO(row.original);
                CHECK(audit_file({sheet, sheet.as_of}, changed, "plan.txt").needs_attention());
            }
        }
    }
}

TEST_CASE("a plan that is cut up and jumbled is audited or refused, and quoted truly",
          "[audit][property]") {
    const std::vector<std::string> pieces = {"\t",
                                             "\t",
                                             "\n",
                                             "\n",
                                             "   ",
                                             "種類",
                                             "発表基準",
                                             "警報",
                                             "注意報",
                                             "見本町",
                                             "試験市",
                                             "波浪",
                                             "風",
                                             "陸上",
                                             "-",
                                             "※",
                                             "(注)",
                                             "府県予報区",
                                             "平均風速(m/s)",
                                             "(1)",
                                             "【",
                                             "報",
                                             "注",
                                             "第1節",
                                             "レベル4",
                                             "(",
                                             ")",
                                             "。",
                                             "│",
                                             "ｰ",
                                             "²",
                                             "洪水警報・注意報",
                                             "場合に波浪警報を発表する",
                                             "12m/s(見本15m/s)",
                                             "は、"};
    std::mt19937 random(11);
    int found = 0;
    for (int round = 0; round < 200; ++round) {
        std::u32string letters = code_points(
            laid_out(some_true_plan(random), plan_layouts[random() % std::size(plan_layouts)]));
        for (int i = 0; i < 12; ++i) {
            letters.replace(random() % letters.size(), random() % 4,
                            code_points(pieces[random() % pieces.size()]));
        }
        std::string plan;
        for (const char32_t letter : letters) {
            append_code_point(plan, letter);
        }
        INFO(plan);
        try {
            for (const AuditFinding& finding : audit_of(plan, legacy_sheet()).findings) {
                for (const std::string_view line : split(finding.plan, "\n")) {
                    REQUIRE(contains(plan, line));
                }
                REQUIRE((finding.status == AuditStatus::absent) == finding.spans.empty());
                REQUIRE((finding.status != AuditStatus::unread || !finding.reasons.empty()));
                found += finding.place ? 1 : 0;
            }
        } catch (const InputError& error) {
            REQUIRE_THAT(error.what(), has("only those of"));
        }
    }
    CHECK(found > 200);
}
