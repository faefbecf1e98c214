#include "kijun/eval/annex/stored_annexes.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/annex/annex_conditions.h"
#include "kijun/eval/annex/area_meshes.h"
#include "kijun/eval/evaluate.h"
#include "kijun/model/weather/mesh_analysis.h"

#include <algorithm>
#include <deque>
#include <map>

namespace kijun {
namespace {

void add_clause(Phrase& text, const Phrase& clause) {
    text = text.empty() ? clause : Phrase::joined({text, clause}, "base.semicolon");
}

std::optional<MeshWeather> values_with(const Question& question, const MeshAnalysis* analysis,
                                       Mesh mesh) {
    const auto& listed = question.mesh_values->meshes;
    const auto found = listed.find(mesh);
    std::optional<MeshWeather> values = found != listed.end() ? found->second
                                        : analysis            ? analysis->at(mesh)
                                                              : std::optional<MeshWeather>();
    if (question.mesh == mesh) {
        MeshWeather& own = values ? *values : values.emplace();
        if (const auto soil = question.given("soil_water_index")) {
            own.soil_water_index = soil;
            own.soil_water_index_below.reset();
        }
        if (const auto surface = question.given("surface_rain_index")) {
            own.surface_rain_index = surface;
        }
        if (const auto runoff = question.given("runoff_index")) {
            own.runoff_index = {{no_river, *runoff}};
        }
    }
    if (const auto rain = question.given("rain_1h");
        values && rain && (question.mesh || !values->rain_1h)) {
        values->rain_1h = rain;
    }
    return values;
}

class StoredAnnexes {
public:
    StoredAnnexes(std::shared_ptr<AnnexShelf> shelf, const Sheet& sheet, const Question& question)
        : shelf_(std::move(shelf)), area_(sheet.area), question_(question) {}

    const AnnexAnswer& answer(const Criterion& criterion, const AnnexReference& reference) {
        for (const Known& known : answers_) {
            if (known.warning == criterion.warning && known.element == criterion.element &&
                known.reference == reference) {
                return known.answer;
            }
        }
        answers_.push_back({criterion.warning, criterion.element, reference,
                            work_out(criterion, reference, question_.analysis.get())});
        return answers_.back().answer;
    }

    AnnexAnswer work_out(const Criterion& criterion, const AnnexReference& reference,
                         const MeshAnalysis* analysis) {
        const auto annex = parse_annex(reference.annex);
        const AnnexRevision* revision = annex ? shelf_->find(area_, *annex) : nullptr;
        if (revision && !has_meshes(revision->annex)) {
            const AnnexData& data = *load(area_, revision->annex);
            const int level = level_meant(criterion, reference);
            AnnexAnswer answer = data.annex == Annex::rivers
                                     ? answer_for_flood(data, level)
                                     : answer_for_surge(data, level, question_);
            answer.as_of = data.as_of;
            return answer;
        }
        std::vector<std::string> typed;
        bool is_in_file = false;
        for (const std::string& input : mesh_inputs(criterion, reference)) {
            if (input != "rain_1h" && question_.given(input)) {
                typed.push_back(input);
            }
            is_in_file =
                is_in_file || (analysis && input == "soil_water_index") ||
                (question_.mesh_values && question_.mesh_values->quantities.contains(input));
        }
        const bool is_asked = is_in_file || (question_.mesh && !typed.empty());
        // With a file, a single mesh's thresholds are of no use unless there is a value for them.
        const bool is_judged =
            question_.mesh_values ? is_asked || !question_.mesh : question_.mesh.has_value();

        AnnexAnswer answer{.truth = Truth::unknown, .inputs = {"grid"}};
        if (!revision) {
            answer = not_there(criterion, reference, analysis);
            if (is_asked) {
                answer.inputs.clear();
            }
        } else if (is_judged) {
            answer = answer_for_meshes(criterion, reference, *revision, analysis);
        }
        answer.is_asked = is_asked;
        if (is_asked && annex && has_lines(*annex) && question_.given("rain_1h")) {
            add_once(answer.inputs, "rain_1h");
        }
        if (question_.mesh || !question_.mesh_values) {
            for (const std::string& input : typed) {
                add_once(answer.inputs, input);
            }
        }
        return answer;
    }

private:
    struct Known {
        Warning warning;
        std::string element;
        AnnexReference reference;
        AnnexAnswer answer;
    };

    /// Null if it is not imported.
    const AnnexData* load(const Area& area, Annex annex) {
        const AnnexRevision* revision = shelf_->find(area, annex);
        if (!revision) {
            return nullptr;
        }
        const auto [entry, is_new] = loaded_.try_emplace(revision->id);
        if (is_new) {
            entry->second = shelf_->load(*revision, question_.mesh);
        }
        return &entry->second;
    }

    AnnexAnswer not_there(const Criterion& criterion, const AnnexReference& reference,
                          const MeshAnalysis* analysis) {
        AnnexAnswer answer = annex_not_imported(criterion, reference);
        Phrase& lack = answer.obstacle.empty() ? answer.note : answer.obstacle;
        const auto annex = parse_annex(reference.annex);
        AnnexLoader& loader = shelf_->loader();
        if (!revisions_) {
            revisions_ = loader.revisions(area_);
        }
        if (area_.code.empty() && !loader.area_codes().empty()) {
            lack = Phrase("mesh_eval.no_code", {{"area", area_.name}});
        } else if (annex && std::ranges::count(*revisions_, *annex, &AnnexRevision::annex) > 0) {
            lack = Phrase("mesh_eval.too_early",
                          {{"annex", annex_meant(reference)}, {"day", to_string(question_.day)}});
        }
        if (analysis && annex && has_lines(*annex)) {
            const Date then =
                date_from_day_number(static_cast<int>(analysis->time / minutes_per_day));
            if (then < levels_begin &&
                std::ranges::any_of(*revisions_, [&](const AnnexRevision& each) {
                    return each.annex == Annex::soil && each.as_of <= then;
                })) {
                answer.notice = Phrase("grib.earlier_criteria", {{"day", to_string(then)}});
            }
        }
        return answer;
    }

    /// That an annex has no row for the area or the mesh, with the files that it came from.
    Phrase unlisted(Annex annex) {
        const std::string files = join(shelf_->loader().sources(*shelf_->find(area_, annex)), ", ");
        if (question_.mesh) {
            return Phrase("mesh_eval.unlisted_mesh", {{"annex", annex_name(annex)},
                                                      {"files", files},
                                                      {"mesh", to_string(*question_.mesh)}});
        }
        return Phrase("mesh_eval.unlisted_area", {{"annex", annex_name(annex)}, {"files", files}});
    }

    AnnexAnswer answer_for_meshes(const Criterion& criterion, const AnnexReference& reference,
                                  const AnnexRevision& revision, const MeshAnalysis* analysis) {
        const Annex annex = revision.annex;
        const std::string warning = warning_meant(criterion, reference);
        if (!has_lines(annex) &&
            std::ranges::none_of(mesh_columns(annex), [&](const MeshColumn& column) {
                return column.warning == warning && column.element == criterion.element;
            })) {
            return {.truth = Truth::unknown,
                    .obstacle = Phrase("mesh_eval.no_column", {{"annex", annex_meant(reference)},
                                                               {"warning", warning},
                                                               {"element", criterion.element}})};
        }
        const auto scope = parse_annex(reference.scope);
        const auto rules_of = [&](const Area& area) {
            const AnnexData* values = load(area, annex);
            return values ? mesh_rules(*values, scope ? load(area, *scope) : nullptr, warning,
                                       criterion.element)
                          : MeshRules();
        };
        AnnexAnswer answer = question_.mesh_values
                                 ? answer_for_file(rules_of, criterion, reference, analysis)
                                 : answer_for_mesh(rules_of(area_)[question_.mesh.value_or(Mesh())],
                                                   reference, question_);
        answer.as_of = revision.as_of;

        const AnnexData* listed = scope ? load(area_, *scope) : nullptr;
        if (load(area_, annex)->size() == 0 || (listed && listed->size() == 0)) {
            answer.notice = answer.note =
                unlisted(load(area_, annex)->size() == 0 ? annex : *scope);
        } else if (load(area_, annex)->is_provisional) {
            add_clause(answer.notice,
                       Phrase("provisional.annex_in_force",
                              {{"annex", annex_name(annex)}, {"date", to_string(revision.as_of)}}));
        }
        // Without the list of meshes, a value below its threshold still settles the matter.
        if (scope && !listed) {
            answer.truth = both(answer.truth, Truth::unknown);
            answer.obstacle = Phrase("mesh_eval.no_scope", {{"annex", annex_name(*scope)}});
        }
        return answer;
    }

    AnnexAnswer answer_for_file(const std::function<MeshRules(const Area&)>& rules_of,
                                const Criterion& criterion, const AnnexReference& reference,
                                const MeshAnalysis* analysis) {
        MeshRules rules = rules_of(area_);
        std::vector<std::string> rivers = keep_named_rivers(rules);
        std::map<std::string, MeshRules> others;
        const auto foreign = [&](Mesh mesh) -> const std::vector<MeshRule>* {
            for (const Area& area : shelf_->owners_of(mesh)) {
                const auto [entry, is_new] = others.try_emplace(identity_of(area));
                if (is_new) {
                    entry->second = rules_of(area);
                    keep_named_rivers(entry->second);
                }
                if (const auto found = entry->second.find(mesh); found != entry->second.end()) {
                    return &found->second;
                }
            }
            return nullptr;
        };
        AnnexAnswer answer = judge_area(
            rules, [&](Mesh mesh) { return values_with(question_, analysis, mesh); },
            question_.mesh ? std::nullopt : reference.min_cells, foreign);
        answer.rivers = std::move(rivers);
        if (question_.mesh && reference.min_cells.value_or(1) > 1 && answer.truth == Truth::yes) {
            answer.truth = Truth::unknown;
            answer.obstacle = Phrase("mesh_eval.no_group");
        }
        const bool has_line = !rules.empty() && rules.begin()->second.front().line;
        if (const auto rain = question_.given("rain_1h");
            has_line && rain && !question_.mesh &&
            !question_.mesh_values->quantities.contains("rain_1h")) {
            add_clause(answer.note, Phrase("grib.same_rain", {{"rain", *rain}}));
        }
        if (answer.truth == Truth::unknown) {
            add_causes(answer);
        } else if (const std::size_t count = count_of(*answer.finding, MeshDoubt::within_step);
                   count > 0 && answer.truth == Truth::no &&
                   count + answer.finding->reached >=
                       static_cast<std::size_t>(reference.min_cells.value_or(1))) {
            answer.notice =
                Phrase("grib.steps", {{"warning", criterion.warning.name()}, {"count", count}});
        }
        return answer;
    }

    static void add_causes(AnnexAnswer& answer) {
        const AreaFinding& finding = *answer.finding;
        if (count_of(finding, MeshDoubt::no_rain) > 0) {
            add_once(answer.inputs, "rain_1h");
            add_clause(answer.note, Phrase("grib.no_rain"));
        }

        if (count_of(finding, MeshDoubt::no_value) + count_of(finding, MeshDoubt::which_river) >
                0 ||
            (finding.undecided == 0 && finding.largest_group)) {
            answer.inputs.emplace_back("grid");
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

    std::shared_ptr<AnnexShelf> shelf_;
    Area area_;
    Question question_;
    /// Of any date; read only to say why one is lacking.
    std::optional<std::vector<AnnexRevision>> revisions_;
    std::map<std::int64_t, AnnexData> loaded_;
    std::deque<Known> answers_;
};

} // namespace

std::optional<MeshWeather> values_at(const Question& question, Mesh mesh) {
    return values_with(question, question.analysis.get(), mesh);
}

AnnexLookup stored_annexes(const std::shared_ptr<AnnexShelf>& shelf, const Sheet& sheet,
                           const Question& question) {
    if (question.mesh) {
        shelf->require_in(sheet.area, *question.mesh);
    }
    return [stored = std::make_shared<StoredAnnexes>(shelf, sheet, question)](
               const Criterion& criterion, const AnnexReference& reference) {
        return stored->answer(criterion, reference);
    };
}

AnnexLookup stored_annexes(const Database& database, const Sheet& sheet, const Question& question) {
    return stored_annexes(std::make_shared<AnnexShelf>(database, question.day), sheet, question);
}

AnalysisLookup stored_annexes_over_time(const std::shared_ptr<AnnexShelf>& shelf,
                                        const Sheet& sheet, const Question& question) {
    return [stored = std::make_shared<StoredAnnexes>(shelf, sheet, question)](
               const Criterion& criterion, const AnnexReference& reference,
               const MeshAnalysis& analysis) {
        return stored->work_out(criterion, reference, &analysis);
    };
}

} // namespace kijun
