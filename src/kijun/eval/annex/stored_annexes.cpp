#include "kijun/eval/annex/stored_annexes.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/annex/annex_conditions.h"
#include "kijun/eval/annex/area_meshes.h"
#include "kijun/model/weather/mesh_analysis.h"
#include "kijun/store/annex/annex_loader.h"

#include <cmath>

namespace kijun {
namespace {

/// The day on which the warnings with levels took the place of those that the 別添 is for.
constexpr Date levels_begin{2026, 5, 28};

void add_note(AnnexAnswer& answer, const Phrase& note) {
    answer.note =
        answer.note.empty() ? note : Phrase::joined({answer.note, note}, "base.semicolon");
}

/// An analysis gives the bottom of the step in which the true value lies.
enum class StepEnd { bottom, top };

class StoredAnnexes {
public:
    StoredAnnexes(const Database& database, const Sheet& sheet, const Question& question)
        : loader_(database), area_(sheet.area), question_(question) {
        if (question.mesh && question.mesh_values) {
            throw UsageError(Phrase("mesh_eval.cell_and_grid"));
        }
        if (question.mesh && !loader_.revisions(area_).empty()) {
            check_mesh(*question.mesh);
        }
    }

    const AnnexAnswer& answer(const Criterion& criterion, const AnnexReference& reference) {
        const auto [first, last] = answers_.equal_range(criterion.label());
        for (auto known = first; known != last; ++known) {
            if (known->second.first == reference) {
                return known->second.second;
            }
        }
        AnnexAnswer found = work_out(criterion, reference, question_.analysis.get());
        return answers_.emplace(criterion.label(), std::pair(reference, std::move(found)))
            ->second.second;
    }

    AnnexAnswer work_out(const Criterion& criterion, const AnnexReference& reference,
                         const MeshAnalysis* analysis) {
        const auto annex = parse_annex(reference.annex);
        const auto revision =
            annex ? loader_.revision_at(area_, *annex, question_.day) : std::nullopt;
        if (!revision) {
            return not_there(criterion, reference);
        }
        AnnexAnswer answer{.truth = Truth::unknown, .inputs = {"grid"}};
        if (!has_meshes(revision->annex) || question_.mesh || question_.mesh_values) {
            const AnnexData& data = *load(revision->area_code, revision->annex);
            const int level = level_meant(criterion, reference);
            answer = data.annex == Annex::rivers ? answer_for_flood(data, level)
                     : data.annex == Annex::surge
                         ? answer_for_surge(data, level, question_)
                         : answer_for_meshes(criterion, reference, data, analysis);
            answer.as_of = data.as_of;
        }
        if (annex == Annex::soil && question_.day >= levels_begin) {
            add_note(answer,
                     Phrase("mesh_eval.superseded", {{"as_of", to_string(revision->as_of)}}));
        }
        return answer;
    }

private:
    void check_mesh(Mesh mesh) {
        const std::vector<AnnexRevision> own = loader_.revisions(area_);
        std::vector<std::string> others;
        for (const Area& area : loader_.areas_with(mesh)) {
            const std::vector<AnnexRevision> theirs = loader_.revisions(area);
            if (std::ranges::find_first_of(own, theirs, {}, &AnnexRevision::id,
                                           &AnnexRevision::id) != own.end()) {
                return;
            }
            others.push_back(area.code.empty() ? area.full_name() : area.code);
        }
        const Phrase where = others.empty()
                                 ? Phrase()
                                 : Phrase("mesh_eval.lies_in", {{"areas", join(others, ", ")}});
        throw Error(Phrase("mesh_eval.foreign_cell",
                           {{"area", area_.name}, {"mesh", to_string(mesh)}, {"where", where}}));
    }

    /// Null if it is not imported.
    const AnnexData* load(const std::string& code, Annex annex) {
        const auto [entry, is_new] = loaded_.try_emplace({code, annex});
        if (is_new) {
            if (const auto revision = loader_.revision_at(code, annex, question_.day)) {
                entry->second = std::make_unique<AnnexData>(
                    loader_.load(*revision, has_meshes(annex) ? question_.mesh : std::nullopt));
            }
        }
        return entry->second.get();
    }

    AnnexAnswer not_there(const Criterion& criterion, const AnnexReference& reference) {
        AnnexAnswer answer = annex_not_imported(criterion, reference);
        Phrase& lack = answer.obstacle.empty() ? answer.note : answer.obstacle;
        const auto annex = parse_annex(reference.annex);
        if (area_.code.empty() && !loader_.area_codes().empty()) {
            lack = Phrase("mesh_eval.no_code", {{"area", area_.name}});
        } else if (annex && !loader_.revisions(area_, *annex).empty()) {
            lack = Phrase("mesh_eval.too_early",
                          {{"annex", annex_meant(reference)}, {"day", to_string(question_.day)}});
        }
        if (question_.analysis && annex && has_lines(*annex)) {
            const Date then =
                date_from_day_number(static_cast<int>(question_.analysis->time / minutes_per_day));
            if (then < levels_begin && loader_.revision_at(area_, Annex::soil, then)) {
                lack = Phrase("grib.earlier_criteria", {{"lack", lack}, {"day", to_string(then)}});
            }
        }
        return answer;
    }

    AnnexAnswer answer_for_meshes(const Criterion& criterion, const AnnexReference& reference,
                                  const AnnexData& data, const MeshAnalysis* analysis) {
        const std::string warning = warning_meant(criterion, reference);
        if (!has_lines(data.annex) &&
            std::ranges::none_of(mesh_columns(data.annex), [&](const MeshColumn& column) {
                return column.warning == warning && column.element == criterion.element;
            })) {
            return {.truth = Truth::unknown,
                    .obstacle = Phrase("mesh_eval.no_column", {{"annex", annex_meant(reference)},
                                                               {"warning", warning},
                                                               {"element", criterion.element}})};
        }
        const auto scope = parse_annex(reference.scope);
        const auto rules_of = [&](const AnnexData& values) {
            return mesh_rules(values, scope ? load(values.area_code, *scope) : nullptr, warning,
                              criterion.element);
        };
        MeshRules rules = rules_of(data);
        AnnexAnswer answer;
        if (question_.mesh_values) {
            const std::vector<std::string> rivers = keep_named_rivers(rules);
            std::map<std::string, MeshRules> others;
            const auto judge = [&](StepEnd step) {
                return judge_area(
                    rules, [&](Mesh mesh) { return values_at(mesh, analysis, step); },
                    reference.min_cells,
                    [&](Mesh mesh) { return foreign_rules(mesh, data.annex, others, rules_of); });
            };
            answer = judge(StepEnd::bottom);
            answer.rivers = rivers;
            if (analysis && answer.finding->has_values) {
                explain_rain(answer, data.annex);
                if (const AnnexAnswer higher =
                        answer.truth == Truth::no ? judge(StepEnd::top) : answer;
                    higher.truth != answer.truth) {
                    answer.is_within_step = true;
                    add_note(answer,
                             Phrase("grib.steps",
                                    {{"count", higher.finding->reached + higher.finding->undecided -
                                                   answer.finding->reached -
                                                   answer.finding->undecided}}));
                }
            }
        } else {
            answer = answer_for_mesh(rules[question_.mesh.value_or(Mesh())], reference, question_);
        }
        // Without the list of meshes, a value below its threshold still settles the matter.
        if (scope && !load(data.area_code, *scope)) {
            answer.truth = both(answer.truth, Truth::unknown);
            answer.obstacle = Phrase("mesh_eval.no_scope", {{"annex", annex_name(*scope)}});
        }
        return answer;
    }

    std::optional<MeshWeather> values_at(Mesh mesh, const MeshAnalysis* analysis,
                                         StepEnd step) const {
        if (const auto found = question_.mesh_values->find(mesh);
            found != question_.mesh_values->end()) {
            return found->second;
        }
        std::optional<MeshWeather> values = analysis ? analysis->at(mesh) : std::nullopt;
        if (values) {
            values->rain_1h = question_.given("rain_1h");
            if (step == StepEnd::top) {
                values->soil_water_index =
                    std::nextafter(values->soil_water_index_below.value_or(0), 0.0);
            }
        }
        return values;
    }

    void explain_rain(AnnexAnswer& answer, Annex annex) const {
        if (const auto rain = question_.given("rain_1h"); has_lines(annex) && rain) {
            answer.inputs.emplace_back("rain_1h");
            add_note(answer, Phrase("grib.same_rain", {{"rain", *rain}}));
        } else if (has_lines(annex) && answer.truth == Truth::unknown) {
            add_note(answer, Phrase("grib.no_rain"));
        }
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
    std::multimap<std::string, std::pair<AnnexReference, AnnexAnswer>> answers_;
};

} // namespace

AnnexLookup stored_annexes(const Database& database, const Sheet& sheet, const Question& question) {
    return [stored = std::make_shared<StoredAnnexes>(database, sheet, question)](
               const Criterion& criterion, const AnnexReference& reference) {
        return stored->answer(criterion, reference);
    };
}

AnalysisLookup stored_annexes_over_time(const Database& database, const Sheet& sheet,
                                        const Question& question) {
    return [stored = std::make_shared<StoredAnnexes>(database, sheet, question)](
               const Criterion& criterion, const AnnexReference& reference,
               const MeshAnalysis& analysis) {
        return stored->work_out(criterion, reference, &analysis);
    };
}

} // namespace kijun
