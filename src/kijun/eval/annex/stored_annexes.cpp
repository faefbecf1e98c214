#include "kijun/eval/annex/stored_annexes.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/annex/annex_conditions.h"
#include "kijun/eval/annex/area_meshes.h"
#include "kijun/model/rule/describe.h"
#include "kijun/store/annex/annex_loader.h"

namespace kijun {
namespace {

class StoredAnnexes {
public:
    StoredAnnexes(const Database& database, const Sheet& sheet, const Question& question)
        : loader_(database), area_(sheet.area), question_(question) {
        if (question.cell && question.grid) {
            throw UsageError("give --cell or --grid, not both");
        }
        if (question.cell && !loader_.revisions(area_.code).empty()) {
            check_cell(*question.cell);
        }
    }

    const AnnexAnswer& answer(const Criterion& criterion, const AnnexReference& reference) {
        const std::string key = criterion.label() + describe(reference);
        if (const auto found = answers_.find(key); found != answers_.end()) {
            return found->second;
        }
        return answers_.emplace(key, work_out(criterion, reference)).first->second;
    }

private:
    void check_cell(Mesh mesh) {
        const std::vector<std::string> codes = loader_.areas_of(mesh);
        if (std::ranges::count(codes, area_.code) == 0) {
            throw Error(fmt::format("the annexes of {} do not have the cell {}{}", area_.name,
                                    to_string(mesh),
                                    codes.empty() ? "" : "; it lies in area " + join(codes, ", ")));
        }
    }

    /// Null if it is not imported.
    const AnnexData* load(const std::string& code, Annex annex) {
        const auto [entry, is_new] = loaded_.try_emplace({code, annex});
        if (is_new) {
            if (const auto revision = loader_.revision_at(code, annex, question_.day)) {
                entry->second = std::make_unique<AnnexData>(
                    loader_.load(*revision, annex < Annex::rivers ? question_.cell : std::nullopt));
            }
        }
        return entry->second.get();
    }

    AnnexAnswer not_there(const Criterion& criterion, const AnnexReference& reference) {
        AnnexAnswer answer = annex_not_imported(criterion, reference);
        Message& lack = answer.obstacle.empty() ? answer.note : answer.obstacle;
        const auto annex = parse_annex(reference.annex);
        if (area_.code.empty() && !loader_.area_codes().empty()) {
            lack = message(
                "{} has no area code, by which annexes are found; import the area table",
                "{}の区域コードが不明のため別紙を参照できません。区域表を取り込んでください",
                area_.name);
        } else if (annex && !loader_.revisions(area_.code, *annex).empty()) {
            lack = message("no 別紙{} is dated on or before {}", "{1}以前の別紙{0}がありません",
                           reference.annex, to_string(question_.day));
        }
        return answer;
    }

    AnnexAnswer work_out(const Criterion& criterion, const AnnexReference& reference) {
        const auto annex = parse_annex(reference.annex);
        if (!annex || !loader_.revision_at(area_.code, *annex, question_.day)) {
            return not_there(criterion, reference);
        }
        if (*annex < Annex::rivers && !question_.cell && !question_.grid) {
            return {.truth = Truth::unknown, .inputs = {"grid"}};
        }
        const AnnexData& data = *load(area_.code, *annex);
        const int level = level_meant(criterion, reference);
        AnnexAnswer answer;
        if (*annex == Annex::rivers) {
            answer = answer_for_flood(data, level);
        } else if (*annex == Annex::surge) {
            answer = answer_for_surge(data, level, question_);
        } else {
            answer = answer_for_meshes(criterion, reference, data);
        }
        answer.as_of = data.as_of;
        return answer;
    }

    AnnexAnswer answer_for_meshes(const Criterion& criterion, const AnnexReference& reference,
                                  const AnnexData& data) {
        const std::string warning = warning_meant(criterion, reference);
        if (!has_lines(data.annex) &&
            std::ranges::none_of(mesh_columns(data.annex), [&](const MeshColumn& column) {
                return column.warning == warning && column.element == criterion.element;
            })) {
            return {.truth = Truth::unknown,
                    .obstacle =
                        message("別紙{} has no column for {} {}", "別紙{}に{} {}の列がありません",
                                reference.annex, warning, criterion.element)};
        }
        const auto scope = parse_annex(reference.scope);
        const auto rules_of = [&](const AnnexData& values) {
            return mesh_rules(values, scope ? load(values.area_code, *scope) : nullptr, warning,
                              criterion.element);
        };
        MeshRules rules = rules_of(data);
        AnnexAnswer answer;
        if (question_.grid) {
            const std::vector<std::string> rivers = keep_named_rivers(rules);
            std::map<std::string, MeshRules> others;
            answer = judge_area(rules, *question_.grid, reference.min_cells, [&](Mesh mesh) {
                return foreign_rules(mesh, data.annex, others, rules_of);
            });
            answer.rivers = rivers;
        } else {
            answer = answer_for_mesh(rules[question_.cell.value_or(Mesh())], reference, question_);
        }
        // Without the list of cells, a value below its threshold still settles the matter.
        if (scope && !load(area_.code, *scope)) {
            answer.truth = both(answer.truth, Truth::unknown);
            answer.obstacle =
                message("別紙{}, which says where this level applies, is not imported",
                        "対象格子を定める別紙{}が取り込まれていません", reference.scope);
        }
        return answer;
    }

    /// Gives the rivers that the question may name.
    std::vector<std::string> keep_named_rivers(MeshRules& rules) const {
        std::vector<std::string> rivers;
        for (auto& entry : rules) {
            std::erase_if(entry.second, [&](const MeshRule& rule) {
                const std::string* named = named_river(rule, question_);
                if (named || !rule.river_name.empty()) {
                    add_once(rivers, named ? std::string_view(*named) : rule.river_name);
                }
                return !named && !question_.rivers.empty() && rule.river_code != no_river;
            });
        }
        std::erase_if(rules, [](const auto& entry) { return entry.second.empty(); });
        return rivers;
    }

    const std::vector<MeshRule>*
    foreign_rules(Mesh mesh, Annex annex, std::map<std::string, MeshRules>& known,
                  const std::function<MeshRules(const AnnexData&)>& rules_of) {
        for (const std::string& code : loader_.areas_of(mesh)) {
            const auto [entry, is_new] = known.try_emplace(code);
            if (const AnnexData* data = is_new ? load(code, annex) : nullptr) {
                entry->second = rules_of(*data);
                keep_named_rivers(entry->second);
            }
            if (const auto found = entry->second.find(mesh); found != entry->second.end()) {
                return &found->second;
            }
        }
        return nullptr;
    }

    AnnexLoader loader_;
    Area area_;
    Question question_;
    std::map<std::pair<std::string, Annex>, std::unique_ptr<AnnexData>> loaded_;
    std::map<std::string, AnnexAnswer> answers_;
};

} // namespace

AnnexLookup stored_annexes(const Database& database, const Sheet& sheet, const Question& question) {
    return [stored = std::make_shared<StoredAnnexes>(database, sheet, question)](
               const Criterion& criterion, const AnnexReference& reference) {
        return stored->answer(criterion, reference);
    };
}

} // namespace kijun
