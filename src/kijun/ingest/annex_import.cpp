#include "kijun/ingest/annex_import.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/annex/merge_rows.h"
#include "kijun/parse/annex/annex_header.h"
#include "kijun/store/statement.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {
namespace {

struct Overlap {
    std::size_t same = 0;
    std::size_t changed = 0;
    std::size_t added = 0;
    std::size_t removed = 0;
    /// The key of the first row that differs, of one with other values if there is any.
    std::string example;

    std::string describe() const {
        return fmt::format("{} with other values, {} more and {} fewer (such as {})",
                           counted(changed, "row"), added, removed, example);
    }
};

Overlap overlap_of(const AnnexData& stored, const AnnexData& given) {
    Overlap overlap;
    with_rows(given.annex, [&](auto list) {
        merge_rows(stored.*list, given.*list, [&](const auto* before, const auto* after) {
            const bool in_both = before != nullptr && after != nullptr;
            if (in_both && *before == *after) {
                ++overlap.same;
                return;
            }
            if (overlap.example.empty() || (in_both && overlap.changed == 0)) {
                overlap.example = describe_key(after != nullptr ? *after : *before);
            }
            ++(in_both ? overlap.changed : after != nullptr ? overlap.added : overlap.removed);
        });
    });
    return overlap;
}

AnnexData joined(const AnnexData& stored, const AnnexData& given) {
    AnnexData result{given.area_code, given.annex, given.as_of};
    with_rows(given.annex, [&](auto list) {
        merge_rows(stored.*list, given.*list, [&](const auto* before, const auto* after) {
            (result.*list).push_back(after != nullptr ? *after : *before);
        });
    });
    return result;
}

std::string annex_title(const AnnexData& data) {
    return fmt::format("別紙{} of area {} as of {}", to_string(data.annex), data.area_code,
                       to_string(data.as_of));
}

std::string set_name_of(const std::string& path) {
    return parse_annex_file_name(path).value_or(AnnexFileName()).set_name;
}

/// Files of JMA's for different 府県予報区, as against two versions of one file.
bool are_other_sets(const std::string& path, const std::vector<std::string>& others) {
    const std::string own = set_name_of(path);
    return !own.empty() && std::ranges::all_of(others, [&own](const std::string& other) {
        const std::string name = set_name_of(other);
        return !name.empty() && name != own;
    });
}

// 1-3 and 1-4 say by silence that レベル4 applies nowhere in an area. A file speaks for the areas
// of the 1-1 or 1-2 file with which it has an area in common, within the prefectures of its own
// rows; one without rows, for those of the file of the same name. A file that has lost rows to
// `remove` or --replace no longer speaks for anything.
constexpr const char* unlisted_areas_sql = R"(
    WITH part AS MATERIALIZED (
        SELECT source_id, area_code, row_count FROM annex_part
        JOIN annex_revision ON id = revision_id WHERE annex BETWEEN '1-1' AND '1-4'),
    scope AS MATERIALIZED (
        SELECT *, iif(annex = '1-3', '1-1', '1-2') AS valued FROM annex_source s
        WHERE annex IN ('1-3', '1-4') AND row_count <= (
            SELECT total(row_count) FROM annex_part JOIN annex_revision ON id = revision_id
            WHERE source_id = s.id)),
    pair AS MATERIALIZED (
        SELECT s.id AS scope_id, v.id AS valued_id, substr(own.area_code, 1, 2) AS prefecture
        FROM scope s JOIN part own ON own.source_id = s.id AND own.row_count > 0
        JOIN part other ON other.area_code = own.area_code
        JOIN annex_source v ON v.id = other.source_id AND v.annex = s.valued
        UNION
        SELECT s.id, v.id, '' FROM scope s JOIN annex_source v
        ON s.row_count = 0 AND v.annex = s.valued AND v.set_name = s.set_name AND s.set_name <> '')
    SELECT p.area_code, s.annex, s.as_of, s.name, min(s.id)
    FROM pair JOIN scope s ON s.id = scope_id JOIN part p ON p.source_id = valued_id
    WHERE max(scope_id, valued_id) >= ? AND p.area_code GLOB prefecture || '*'
      AND NOT EXISTS (SELECT 1 FROM annex_revision
                      WHERE area_code = p.area_code AND annex = s.annex AND as_of = s.as_of)
    GROUP BY s.as_of, s.annex, p.area_code)";

} // namespace

AnnexImporter::AnnexImporter(const Database& database, const ImportOptions& options,
                             ImportReport& report)
    : database_(database), options_(options), report_(report), loader_(database),
      writer_(database) {}

AnnexImporter::Plan AnnexImporter::plan(const AnnexData& data, const Location& where) {
    const auto revision = loader_.revision_at(data.area_code, data.annex, data.as_of);
    if (!revision || revision->as_of != data.as_of) {
        return {};
    }
    const AnnexData stored = loader_.load(*revision);
    if (stored == data) {
        return {Outcome::unchanged};
    }
    if (stored.size() == 0 && has_grid(data.annex)) {
        return {Outcome::added, revision}; // it was only implied
    }
    const bool is_ours = given_.contains({data.area_code, data.annex, data.as_of});
    if (options_.replace && !is_ours) {
        return {Outcome::replaced, revision};
    }
    const Overlap overlap = overlap_of(stored, data);
    const std::vector<std::string> sources = loader_.sources(*revision);
    if (overlap.changed == 0 && overlap.added == 0 && sources.size() > 1) {
        return {Outcome::unchanged}; // one of the area's parts, again
    }
    const bool is_further_part =
        (is_ours && overlap.same == 0) ||
        (are_other_sets(where.file, sources) && (is_ours || overlap.same == 0));
    if (overlap.changed == 0 && is_further_part) {
        return {Outcome::added, revision, joined(stored, data)};
    }
    throw InputError(where, fmt::format("{} conflicts with the {} from {}: it has {}; {}",
                                        annex_title(data), is_ours ? "rows" : "stored revision",
                                        join(sources, " and "), overlap.describe(),
                                        is_ours ? "import only one of the two"
                                                : "--replace stores this one instead"));
}

void AnnexImporter::store(const AnnexFile& file, const std::string& sha256) {
    ImportedAnnex imported{file.name, file.annex, file.as_of, file.areas.size()};
    imported.repeats = file.repeats;
    AnnexSource source{file.name, sha256, file.annex, file.as_of, set_name_of(file.name)};
    std::vector<Plan> plans;
    for (std::size_t i = 0; i < file.areas.size(); ++i) {
        const Outcome outcome =
            plans.emplace_back(plan(file.areas[i], {file.name, file.first_lines[i]})).outcome;
        imported.rows += file.areas[i].size();
        source.rows += outcome == Outcome::unchanged ? 0 : file.areas[i].size();
        ++(outcome == Outcome::added      ? imported.added
           : outcome == Outcome::replaced ? imported.replaced
                                          : imported.unchanged);
    }

    std::int64_t source_id = 0;
    if (imported.unchanged < plans.size() || (plans.empty() && !writer_.has_source(source))) {
        source_id = writer_.store_source(source);
        first_source_id_ = first_source_id_.value_or(source_id);
    }
    for (std::size_t i = 0; i < plans.size(); ++i) {
        const AnnexData& data = file.areas[i];
        const Plan& plan = plans[i];
        given_.emplace(data.area_code, data.annex, data.as_of);
        if (plan.outcome == Outcome::unchanged) {
            continue;
        }
        auto sources = plan.stored ? writer_.remove(*plan.stored) : std::vector<std::int64_t>();
        sources.resize(plan.joined ? sources.size() : 0);
        sources.push_back(source_id);
        writer_.store(plan.joined ? *plan.joined : data, sources);
        if (plan.joined) {
            report_.warnings.push_back({{file.name, file.first_lines[i]},
                                        "annex",
                                        annex_title(data) + " is spread over several files, whose "
                                                            "rows were joined"});
        }
    }
    for (const AnnexNotice& notice : file.notices) {
        report_.warnings.push_back({{file.name, notice.line}, "annex", notice.message});
    }
    report_.annexes.push_back(std::move(imported));
}

void AnnexImporter::imply_empty_scopes() {
    struct Unlisted {
        AnnexData data;
        std::string file;
        std::int64_t source_id;
    };
    std::vector<Unlisted> unlisted;
    Statement select(database_, unlisted_areas_sql);
    for (select.with(first_source_id_); select.next();) {
        unlisted.push_back({{select.text(0), parse_annex(select.text(1)).value(), select.date(2)},
                            select.text(3),
                            select.id(4)});
    }
    for (const auto& [data, file, source_id] : unlisted) {
        const auto before = loader_.revision_at(data.area_code, data.annex, data.as_of);
        if (before && before->rows > 0) {
            report_.warnings.push_back(
                {{file},
                 "annex",
                 fmt::format(
                     "{} lists no cell, so レベル4 no longer applies there; it had {} as of {}",
                     annex_title(data), counted(before->rows, "row"), to_string(before->as_of))});
        }
        writer_.store(data, {source_id});
    }
}

void AnnexImporter::finish() {
    if (first_source_id_) {
        writer_.finish();
        imply_empty_scopes();
    }
}

} // namespace kijun
