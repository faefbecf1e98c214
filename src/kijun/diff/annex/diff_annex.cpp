#include "kijun/diff/annex/diff_annex.h"

#include "kijun/model/annex/merge_rows.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

Warning at_level(int level, std::string_view phenomenon) {
    return {class_of_level(level).value(), level, std::string(phenomenon)};
}

class RowComparer {
public:
    RowComparer(const AnnexPair& pair, const WarningFilter& filter, Listing listing,
                AnnexChange& change)
        : filter_(filter), listing_(listing), change_(change) {
        for (const AreaAnnexes* side : {&pair.before, &pair.after}) {
            if (side->annexes.size() > 1) {
                scopes_.push_back(&side->annexes.back());
            }
        }
    }

    template <typename Row>
    void compare(const std::vector<Row>& before, const std::vector<Row>& after) {
        merge_rows(before, after, [this](const Row* a, const Row* b) {
            if (a == nullptr || b == nullptr || *a != *b) {
                add(a, b);
            }
        });
    }

private:
    /// What happens to a value. Every value is a lower bound, and a missing one is never reached.
    enum class Way { lowered, gained, raised, lost };

    template <typename Row>
    void add(const Row* before, const Row* after) {
        const bool has_both = before != nullptr && after != nullptr;
        row_ = {.kind = has_both           ? ChangeKind::changed
                        : after != nullptr ? ChangeKind::added
                                           : ChangeKind::removed};
        ways_.clear();
        differs_ = false;
        const Row none;
        read(before != nullptr ? *before : none, after != nullptr ? *after : none,
             after != nullptr ? *after : *before);
        if (has_both && !differs_ && !filter_.keeps_all()) {
            return;
        }
        ++(has_both ? change_.changed : after != nullptr ? change_.added : change_.removed);
        std::set<Reached> directions;
        for (const auto& [labels, ways] : ways_) {
            count(labels, ways);
            for (const Way way : ways) {
                directions.insert(way <= Way::gained ? Reached::sooner : Reached::later);
            }
        }
        if (has_both && directions.size() == 1) {
            row_.reached = *directions.begin();
            ++(row_.reached == Reached::sooner ? change_.sooner : change_.later);
        }
        if (listing_ != Listing::none) {
            change_.rows.push_back(std::move(row_));
        }
    }

    /// The warning and the element.
    using Labels = std::pair<std::string, std::string>;

    void count(const Labels& labels, const std::set<Way>& ways) {
        auto move = std::ranges::find_if(change_.moves, [&labels](const WarningMove& each) {
            return each.warning == labels.first && each.element == labels.second;
        });
        if (move == change_.moves.end()) {
            move = change_.moves.insert(move, WarningMove{labels.first, labels.second});
        }
        const bool falls = *ways.begin() <= Way::gained;
        const bool rises = *ways.rbegin() >= Way::raised;
        ++(falls && rises                ? move->both
           : ways.contains(Way::lowered) ? move->lowered
           : ways.contains(Way::raised)  ? move->raised
           : falls                       ? move->gained
                                         : move->lost);
    }

    static Way way_of(std::optional<double> before, std::optional<double> after) {
        return !before            ? Way::gained
               : !after           ? Way::lost
               : *after < *before ? Way::lowered
                                  : Way::raised;
    }

    void note(ValueChange value, bool applies = true) {
        differs_ = true;
        if (applies) {
            ways_[{value.warning, value.element}].insert(way_of(value.before, value.after));
        }
        row_.values.push_back(std::move(value));
    }

    void read(const MeshRow& before, const MeshRow& after, const MeshRow& row) {
        row_.mesh = to_string(row.mesh);
        row_.river_code = river_code_text(row.river_code);
        row_.name = row.river_name;
        const bool in_scope =
            scopes_.empty() || std::ranges::any_of(scopes_, [&row](const AnnexData* scope) {
                return scope->find(row.mesh, row.river_code) != nullptr;
            });
        const auto columns = mesh_columns(change_.annex);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const MeshColumn& column = columns[i];
            if (before.values.at(i) != after.values.at(i) &&
                filter_.keeps(change_.annex == Annex::soil ? warnings_of(Annex::soil).at(i)
                                                           : at_level(column.level, "大雨"))) {
                note({std::string(column.warning), std::string(column.element),
                      std::string(column.quantity), std::nullopt, before.values.at(i),
                      after.values.at(i)},
                     column.level != 4 || in_scope);
            }
        }
    }

    void read(const LineRow& before, const LineRow& after, const LineRow& row) {
        row_.mesh = to_string(row.mesh);
        const LineValues a = before.line.values();
        const LineValues b = after.line.values();
        for (std::size_t rain = 0; rain < line_points; ++rain) {
            if (a.at(rain) == b.at(rain)) {
                continue;
            }
            if (row_.values.empty() || listing_ == Listing::full) {
                note({std::string(line_warning(change_.annex)), "", "soil_water_index",
                      static_cast<int>(rain), a.at(rain), b.at(rain)});
            } else {
                ways_.begin()->second.insert(way_of(a.at(rain), b.at(rain)));
                ++row_.more_points;
            }
        }
    }

    void read(const RiverRow& /*before*/, const RiverRow& /*after*/, const RiverRow& row) {
        row_.name = row.station.empty() ? row.river : row.river + "[" + row.station + "]";
    }

    void read(const SurgeRow& before, const SurgeRow& after, const SurgeRow& row) {
        row_.name = row.place;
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

    const WarningFilter& filter_;
    Listing listing_;
    AnnexChange& change_;
    std::vector<const AnnexData*> scopes_;
    /// The row in hand.
    AnnexRowChange row_;
    std::map<Labels, std::set<Way>> ways_;
    bool differs_ = false;
};

/// Says how many it has dropped.
template <typename Row>
std::size_t drop_rows_not_in(const std::vector<Row>& others, std::vector<Row>& rows) {
    return std::erase_if(rows, [&others](const Row& row) {
        return !std::ranges::binary_search(others, row.key(), {}, &Row::key);
    });
}

/// The ranges that `show` gives. Where it is not known which meshes have a レベル4, all count.
std::vector<WarningSummary> ranges_in(AreaAnnexes side) {
    if (side.annexes.size() == 1) {
        if (const auto scope = scope_of(side.annexes.front().annex)) {
            AnnexData every_mesh = side.annexes.front();
            every_mesh.annex = *scope;
            side.annexes.push_back(std::move(every_mesh));
        }
    }
    return summarize_annexes(side);
}

/// Gives each move its ranges, and puts the moves in the order of the annex's columns.
void add_ranges(AnnexPair pair, std::vector<WarningMove>& moves) {
    const std::vector<WarningSummary> before = ranges_in(std::move(pair.before));
    const std::vector<WarningSummary> after = ranges_in(std::move(pair.after));
    std::vector<WarningMove> ordered;
    for (std::size_t i = 0; i < after.size(); ++i) {
        for (const WarningMove& move : moves) {
            if (move.warning == after[i].warning && move.element == after[i].element) {
                ordered.push_back(move);
                ordered.back().after = after[i].summary.ranges;
                if (!before.empty()) {
                    ordered.back().before = before.at(i).summary.ranges;
                }
            }
        }
    }
    moves = std::move(ordered);
}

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

std::optional<AnnexChange> diff_annex(AnnexPair pair, const WarningFilter& filter,
                                      Listing listing) {
    const AnnexData& after = pair.after.annexes.front();
    if (!filter.keeps_any(warnings_of(after.annex))) {
        return std::nullopt;
    }
    const AnnexData none;
    const bool is_new = pair.before.annexes.empty();
    const AnnexData& before = is_new ? none : pair.before.annexes.front();
    AnnexChange change{.annex = after.annex,
                       .before = is_new ? std::nullopt : std::optional(before.as_of),
                       .after = after.as_of,
                       .rows_before = before.size(),
                       .rows_after = after.size()};
    if (before.is_provisional || after.is_provisional) {
        change.provisional = after.is_provisional ? after.as_of : before.as_of;
    }
    if (pair.after_is_partial && !is_new) {
        // Nothing is known of them, so the ranges too are of the rows that are there.
        with_rows(after.annex, [&](auto rows) {
            change.missing = drop_rows_not_in(after.*rows, pair.before.annexes.front().*rows);
        });
    }
    RowComparer comparer(pair, filter, has_meshes(after.annex) ? listing : Listing::full, change);
    with_rows(after.annex, [&](auto rows) { comparer.compare(before.*rows, after.*rows); });
    if (change.added + change.removed + change.changed + change.missing == 0) {
        return std::nullopt;
    }
    add_ranges(std::move(pair), change.moves);
    return change;
}

} // namespace kijun
