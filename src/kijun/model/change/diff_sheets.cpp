#include "kijun/model/change/diff_sheets.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/model/change/diff_layouts.h"
#include "kijun/model/change/diff_rule.h"
#include "kijun/model/change/diff_zones.h"

#include <algorithm>

namespace kijun {
namespace {

bool same_name(const std::string& a, const std::string& b) {
    return a == b || name_key(a) == name_key(b);
}

bool has_one_element(const std::vector<Criterion>& rows, const Criterion& row) {
    return std::ranges::all_of(rows, [&](const Criterion& other) {
        return other.warning != row.warning || other.element == row.element;
    });
}

/// Whether the row could stand in the part of the sheet that is cut off.
bool beyond_cut(const Sheet& sheet, const Criterion& row) {
    return sheet.partial &&
           (std::ranges::count(sheet.criteria, row.warning, &Criterion::warning) == 0 ||
            sheet.criteria.back().warning == row.warning);
}

/// Whether the row could be one that the sheet lost before it was imported, or that was not read.
bool may_have_lost(const Sheet& sheet, const Criterion& row) {
    return sheet.is_missing(row.warning) ||
           std::ranges::any_of(sheet.notices, [&sheet](const Notice& notice) {
               return is_lost_row(sheet, notice) ||
                      (notice.cause.code() == "sheet.left_out" && notice.source_line > 0);
           });
}

/// The cut may have taken the last row's rule, or its end, and left its labels.
bool is_cut_short(const Sheet& sheet, const Criterion& row, const Criterion& whole) {
    return sheet.partial && row.source_line == sheet.criteria.back().source_line &&
           row.warning == sheet.criteria.back().warning && whole.rule->text != row.rule->text &&
           whole.rule->text.starts_with(row.rule->text);
}

bool has_sea(const Sheet& sheet) {
    return std::ranges::any_of(sheet.criteria, [](const Criterion& row) {
        const std::string& phenomenon = row.warning.phenomenon;
        return row.rule->status() != Status::blank &&
               (row.zone_kind == ZoneKind::sea || phenomenon == "波浪" || phenomenon == "高潮");
    });
}

/// Whether a row of `sheet` that names no zone is for land alone. Another revision of the same area
/// may show that it has sea.
bool is_inland(const Sheet& sheet, const Sheet& other) {
    return !has_sea(sheet) && !(sheet.area.full_name() == other.area.full_name() && has_sea(other));
}

Change one_sided(const CriterionIn& in, ChangeKind kind) {
    Change change = in.labelled(kind);
    (kind == ChangeKind::added ? change.after : change.before) = in.version();
    return change;
}

std::vector<std::string> general_note_texts(const Sheet& sheet) {
    std::vector<std::string> notes;
    std::ranges::transform(sheet.general_notes(), std::back_inserter(notes), &Footnote::text);
    return notes;
}

/// The notes of `sheet` that no criterion carries and `other` does not have at all.
std::vector<std::string> notes_only_in(const Sheet& sheet, const Sheet& other) {
    const std::vector<std::string> notes = general_note_texts(sheet);
    if (notes.empty() || other.partial) {
        return {};
    }
    std::vector<std::string> others;
    std::ranges::transform(other.footnotes, std::back_inserter(others), &Footnote::text);
    return texts_missing_from(others, notes);
}

std::vector<HeadingChange> diff_headings(const Sheet& before, const Sheet& after) {
    using Kind = HeadingChange::Kind;
    std::vector<HeadingChange> changes;
    // A copy that leaves out its office says nothing about the office.
    const auto compare = [&](Kind kind, const std::string& a, const std::string& b) {
        if (!a.empty() && !b.empty() && !same_name(a, b)) {
            changes.push_back({kind, a, b});
        }
    };
    compare(Kind::name, before.area.name, after.area.name);
    compare(Kind::forecast_area, before.area.forecast_area, after.area.forecast_area);
    compare(Kind::office, before.office, after.office);
    compare(Kind::primary_division, before.primary_division, after.primary_division);
    compare(Kind::municipal_group, before.municipal_group, after.municipal_group);

    std::vector<std::string> gone = notes_only_in(before, after);
    std::vector<std::string> come = notes_only_in(after, before);
    gone.resize(std::max(gone.size(), come.size()));
    come.resize(gone.size());
    for (std::size_t i = 0; i < gone.size(); ++i) {
        changes.push_back({Kind::note, gone[i], come[i]});
    }
    return changes;
}

std::size_t count_unread_rows(const Sheet& before, const Sheet& after) {
    const auto rows = [](const Sheet& sheet) {
        std::vector<std::string> messages;
        for (const Notice& notice : sheet.notices) {
            if (notice.kind == Notice::Kind::unread_row) {
                messages.push_back(notice.cause.english());
            }
        }
        return messages;
    };
    return std::max(texts_missing_from(rows(before), rows(after)).size(),
                    texts_missing_from(rows(after), rows(before)).size());
}

void note_dependants(const Sheet& sheet, std::vector<Change>& changes) {
    if (changes.empty()) {
        return;
    }
    for (const Criterion& criterion : sheet.criteria) {
        if (!criterion.rule->condition) {
            continue;
        }
        walk(*criterion.rule->condition, [&](const Condition& node, const Scope&) {
            const auto* reference = node.as<Reference>();
            if (reference == nullptr) {
                return;
            }
            const std::string name = criterion.warning.name();
            for (Change& change : changes) {
                if (change.kind != ChangeKind::reworded &&
                    change.warning.name() == reference->warning &&
                    std::ranges::count(change.affects, name) == 0) {
                    change.affects.push_back(name);
                }
            }
        });
    }
}

RowDiff diff_lone_row(const CriterionIn& in, const Sheet& other, ChangeKind kind) {
    if (in.criterion.rule->status() == Status::blank) {
        return {};
    }
    // An import holds a revision against the one before, so a row that it lacks is really gone.
    const bool is_revision = in.sheet.area.full_name() == other.area.full_name() ||
                             (!other.area.code.empty() && in.sheet.area.code == other.area.code);
    const bool is_unknown =
        is_revision ? kind == ChangeKind::added && other.is_missing(in.criterion.warning)
                    : may_have_lost(other, in.criterion);
    if (is_unknown || beyond_cut(other, in.criterion)) {
        return {.is_cut_off = true};
    }
    Change change = one_sided(in, kind);
    if (in.sheet.layout != other.layout) {
        change.counterparts = counterparts_in(other, in.criterion);
        change.outside_other_layout = is_outside(other.layout, in.criterion.warning);
    }
    return {std::move(change)};
}

/// Walks two sheets side by side, and puts each removed row where it stood.
class RowDiffer {
public:
    RowDiffer(const Sheet& before, const Sheet& after, SheetDiff& diff)
        : before_(before), after_(after), diff_(diff), kept_(before.criteria.size()) {}

    void run() {
        const auto partners = match_rows(after_, before_);
        for (const auto& partner : partners) {
            if (partner) {
                kept_[*partner] = true;
            }
        }
        for (std::size_t i = 0; i < partners.size(); ++i) {
            const Criterion& row = after_.criteria[i];
            if (partners[i]) {
                remove_before(*partners[i] + 1);
                add(&before_.criteria[*partners[i]], &row);
                continue;
            }
            // What went comes before what took its place, but a class is not begun early.
            std::size_t end = next_;
            while (end < kept_.size() && !kept_[end] &&
                   before_.criteria[end].warning.warning_class <= row.warning.warning_class) {
                ++end;
            }
            remove_before(end);
            add(nullptr, &row);
        }
        remove_before(kept_.size());
        diff_.zones = diff_zones(gone_, come_);
    }

private:
    void remove_before(std::size_t end) {
        for (; next_ < end; ++next_) {
            if (!kept_[next_]) {
                add(&before_.criteria[next_], nullptr);
            }
        }
    }

    void add(const Criterion* old_row, const Criterion* new_row) {
        RowDiff row = diff_row(before_, old_row, after_, new_row);
        diff_.not_compared += row.is_cut_off ? 1 : 0;
        if (!row.change) {
            return;
        }
        diff_.changes.push_back(std::move(*row.change));
        if (old_row == nullptr) {
            come_.push_back(new_row);
        } else if (new_row == nullptr) {
            gone_.push_back(old_row);
        }
    }

    const Sheet& before_;
    const Sheet& after_;
    SheetDiff& diff_;
    std::vector<bool> kept_;
    /// The first row of `before_` that has not been passed.
    std::size_t next_ = 0;
    std::vector<const Criterion*> gone_;
    std::vector<const Criterion*> come_;
};

} // namespace

RowDiff diff_row(const Sheet& before, const Criterion* old_row, const Sheet& after,
                 const Criterion* new_row) {
    if (old_row == nullptr || new_row == nullptr) {
        return old_row != nullptr   ? diff_lone_row({before, *old_row}, after, ChangeKind::removed)
               : new_row != nullptr ? diff_lone_row({after, *new_row}, before, ChangeKind::added)
                                    : RowDiff();
    }
    if (is_cut_short(before, *old_row, *new_row) || is_cut_short(after, *new_row, *old_row)) {
        return {.is_cut_off = true};
    }
    auto change = diff_criterion({before, *old_row}, {after, *new_row});
    if (!change) {
        return {};
    }
    // The footnotes of a sheet that is cut off are missing with its end.
    const auto is_lost_note = [&](const Detail& detail) {
        return detail.kind == Detail::Kind::footnote &&
               ((before.partial && detail.before.english().empty()) ||
                (after.partial && detail.after.english().empty()));
    };
    if (std::erase_if(change->details, is_lost_note) > 0 && change->details.empty() &&
        same_meaning(*old_row->rule, *new_row->rule)) {
        return {.is_cut_off = true};
    }
    return {std::move(change)};
}

std::vector<std::optional<std::size_t>> match_rows(const Sheet& first, const Sheet& second) {
    const std::vector<Criterion>& a = first.criteria;
    const std::vector<Criterion>& b = second.criteria;
    std::vector<std::optional<std::size_t>> partners(a.size());
    std::vector<bool> taken(b.size());
    const auto pair_by = [&](const auto& same) {
        for (std::size_t i = 0; i < a.size(); ++i) {
            // Starting at the row's own place finds most partners at the first try.
            for (std::size_t step = 0; step < b.size() && !partners[i]; ++step) {
                const std::size_t j = (i + step) % b.size();
                if (!taken[j] && a[i].warning == b[j].warning && same(a[i], b[j])) {
                    partners[i] = j;
                    taken[j] = true;
                }
            }
        }
    };
    pair_by([](const Criterion& x, const Criterion& y) {
        return x.element == y.element && x.zone == y.zone;
    });
    // A zone in other characters; or the one element of a warning, left out on one side.
    const auto same_element = [&](const Criterion& x, const Criterion& y) {
        return x.element == y.element || ((x.element.empty() || y.element.empty()) &&
                                          has_one_element(a, x) && has_one_element(b, y));
    };
    pair_by([&](const Criterion& x, const Criterion& y) {
        return same_element(x, y) && same_name(x.zone, y.zone);
    });
    pair_by([&](const Criterion& x, const Criterion& y) {
        return same_element(x, y) &&
               ((x.zone.empty() && y.zone == "陸上" && is_inland(first, second)) ||
                (y.zone.empty() && x.zone == "陸上" && is_inland(second, first)));
    });
    return partners;
}

RevisionStamp stamp_of(const Sheet& sheet) {
    return {sheet.as_of,         sheet.layout,  sheet.office,
            sheet.source.name,   sheet.partial, general_note_texts(sheet),
            sheet.is_provisional};
}

SheetDiff diff_sheets(const Sheet& before, const Sheet& after) {
    SheetDiff diff{after.area, stamp_of(before), stamp_of(after)};
    RowDiffer(before, after, diff).run();
    note_dependants(after, diff.changes);
    diff.headings = diff_headings(before, after);
    diff.unread_rows = count_unread_rows(before, after);
    return diff;
}

SheetDiff diff_lone_sheet(const Sheet& sheet, ChangeKind kind) {
    SheetDiff diff{sheet.area};
    (kind == ChangeKind::added ? diff.after : diff.before) = stamp_of(sheet);
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->status() != Status::blank) {
            diff.changes.push_back(one_sided({sheet, criterion}, kind));
        }
    }
    return diff;
}

} // namespace kijun
