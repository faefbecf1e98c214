#include "kijun/diff/annex/diff_annex.h"

#include "kijun/model/annex/merge_rows.h"

#include <algorithm>
#include <deque>
#include <set>

namespace kijun {
namespace {

Warning at_level(int level, std::string_view phenomenon) {
    return {class_of_level(level).value(), level, std::string(phenomenon)};
}

class RowComparer {
public:
    RowComparer(Annex annex, const AnnexPair& pair, const WarningFilter& filter, bool list_cells)
        : annex_(annex), pair_(pair), filter_(filter), list_rows_(list_cells) {}

    template <typename Row>
    void compare(const std::vector<Row>& before, const std::vector<Row>& after, AnnexChange& grid) {
        merge_rows(before, after, [&](const Row* a, const Row* b) {
            if (a == nullptr || b == nullptr || *a != *b) {
                add(a, b, grid);
            }
        });
    }

private:
    template <typename Row>
    void add(const Row* before, const Row* after, AnnexChange& grid) {
        const bool has_both = before != nullptr && after != nullptr;
        cell_ = {.kind = has_both           ? ChangeKind::changed
                         : after != nullptr ? ChangeKind::added
                                            : ChangeKind::removed};
        directions_.clear();
        differs_ = false;
        if (has_both || list_rows_) {
            const Row none;
            read(before != nullptr ? *before : none, after != nullptr ? *after : none,
                 after != nullptr ? *after : *before);
        }
        if (has_both && !differs_ && !filter_.keeps_all()) {
            return;
        }
        ++(has_both ? grid.changed : after != nullptr ? grid.added : grid.removed);
        if (has_both && directions_.size() == 1) {
            cell_.reached = *directions_.begin();
            ++(cell_.reached == Reached::sooner ? grid.sooner : grid.later);
        }
        if (list_rows_) {
            grid.cells.push_back(std::move(cell_));
        }
    }

    /// Every value of an annex is a lower bound, and a missing one is never reached.
    void note(ValueChange value, bool applies = true) {
        differs_ = true;
        if (applies) {
            const bool sooner = !value.before || (value.after && *value.after < *value.before);
            directions_.insert(sooner ? Reached::sooner : Reached::later);
        }
        if (list_rows_) {
            cell_.values.push_back(std::move(value));
        }
    }

    void read(const MeshRow& before, const MeshRow& after, const MeshRow& row) {
        cell_.mesh = to_string(row.mesh);
        cell_.river_code = river_code_text(row.river_code);
        cell_.name = row.river_name;
        const bool in_scope =
            pair_.scopes.empty() || std::ranges::any_of(pair_.scopes, [&](const AnnexData* scope) {
                return scope->find(row.mesh, row.river_code) != nullptr;
            });
        const auto columns = mesh_columns(annex_);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const MeshColumn& column = columns[i];
            if (before.values.at(i) != after.values.at(i) &&
                filter_.keeps(annex_ == Annex::soil ? warnings_of(annex_).at(i)
                                                    : at_level(column.level, "大雨"))) {
                note({std::string(column.warning), std::string(column.element),
                      std::string(column.quantity), std::nullopt, before.values.at(i),
                      after.values.at(i)},
                     column.level != 4 || in_scope);
            }
        }
    }

    void read(const LineRow& before, const LineRow& after, const LineRow& row) {
        cell_.mesh = to_string(row.mesh);
        const LineValues a = before.line.values();
        const LineValues b = after.line.values();
        for (std::size_t rain = 0; rain < line_points; ++rain) {
            if (a.at(rain) != b.at(rain)) {
                ValueChange value{.before = a.at(rain), .after = b.at(rain)};
                if (list_rows_) {
                    value = {std::string(line_warning(annex_)),
                             "",
                             "soil_water_index",
                             static_cast<int>(rain),
                             value.before,
                             value.after};
                }
                note(std::move(value));
            }
        }
    }

    void read(const RiverRow& /*before*/, const RiverRow& /*after*/, const RiverRow& row) {
        cell_.name = row.station.empty() ? row.river : row.river + "[" + row.station + "]";
    }

    void read(const SurgeRow& before, const SurgeRow& after, const SurgeRow& row) {
        cell_.name = row.place;
        const auto keeps = [this](int level) { return filter_.keeps(at_level(level, "高潮")); };
        if (before.level_5 != after.level_5 && keeps(5)) {
            note({at_level(5, "高潮").name(), "", row.quantity, std::nullopt, before.level_5,
                  after.level_5});
        }
        if (before.level_4 != after.level_4 && (keeps(4) || keeps(3) || keeps(2))) {
            note({at_level(4, "高潮").name(), "", row.quantity, std::nullopt, before.level_4,
                  after.level_4});
        }
    }

    Annex annex_;
    const AnnexPair& pair_;
    const WarningFilter& filter_;
    bool list_rows_;
    /// The row in hand.
    AnnexRowChange cell_;
    std::set<Reached> directions_;
    bool differs_ = false;
};

} // namespace

std::vector<Warning> warnings_of(Annex annex) {
    const auto every_level = [](std::string_view phenomenon) {
        return std::vector{at_level(5, phenomenon), at_level(4, phenomenon),
                           at_level(3, phenomenon), at_level(2, phenomenon)};
    };
    switch (annex) {
    case Annex::surface:
    case Annex::runoff:
        return every_level("大雨");
    case Annex::surface_scope:
    case Annex::runoff_scope:
        return {at_level(4, "大雨")};
    case Annex::landslide_5:
        return {at_level(5, "土砂災害")};
    case Annex::landslide_4:
        return {at_level(4, "土砂災害"), at_level(3, "土砂災害")};
    case Annex::landslide_2:
        return {at_level(2, "土砂災害")};
    case Annex::rivers:
        return every_level("氾濫");
    case Annex::surge:
        return every_level("高潮");
    case Annex::soil:
        return {{WarningClass::warning, {}, "大雨"}, {WarningClass::advisory, {}, "大雨"}};
    }
    return {};
}

std::optional<AnnexChange> diff_annex(const AnnexPair& pair, const WarningFilter& filter,
                                      bool list_cells) {
    const AnnexData& either = pair.after != nullptr ? *pair.after : *pair.before;
    if (!filter.keeps_any(warnings_of(either.annex))) {
        return std::nullopt;
    }
    const auto date = [](const AnnexData* data) {
        return data != nullptr ? std::optional(data->as_of) : std::nullopt;
    };
    AnnexChange grid{{.code = either.area_code},
                     std::string(to_string(either.annex)),
                     date(pair.before),
                     date(pair.after)};
    const AnnexData none;
    const bool is_short = !has_mesh_rows(either.annex) && !has_lines(either.annex);
    with_rows(either.annex, [&](auto rows) {
        RowComparer(either.annex, pair, filter, list_cells || is_short)
            .compare((pair.before != nullptr ? *pair.before : none).*rows,
                     (pair.after != nullptr ? *pair.after : none).*rows, grid);
    });
    return grid.added + grid.removed + grid.changed > 0 ? std::optional(std::move(grid))
                                                        : std::nullopt;
}

std::optional<AnnexChange> diff_annex(const AnnexSides& sides, Annex annex,
                                      const WarningFilter& filter, bool list_cells) {
    const AnnexRevision* before = sides.before.find(annex);
    const AnnexRevision* after = sides.after.find(annex);
    const bool has_both = before != nullptr && after != nullptr;
    if ((before == nullptr && (after == nullptr || !sides.before.at)) ||
        (after == nullptr && sides.after_is_partial) ||
        (has_both && sides.before.loader == sides.after.loader && before->id == after->id) ||
        !filter.keeps_any(warnings_of(annex))) {
        return std::nullopt;
    }
    // A deque keeps the addresses of what it holds.
    std::deque<AnnexData> loaded;
    const auto load = [&](const AnnexSide& side, const AnnexRevision* revision) {
        return revision != nullptr ? &loaded.emplace_back(side.loader->load(*revision)) : nullptr;
    };
    AnnexPair pair{load(sides.before, before), load(sides.after, after)};
    if (const auto scope = scope_of(annex); scope && has_both) {
        for (const AnnexSide* side : {&sides.before, &sides.after}) {
            const Date at = side->at.value_or(side->find(annex)->as_of);
            if (const auto revision = side->loader->revision_at(side->area, *scope, at)) {
                pair.scopes.push_back(load(*side, &*revision));
            }
        }
    }
    return diff_annex(pair, filter, list_cells);
}

} // namespace kijun
