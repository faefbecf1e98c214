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

/// The cut may have taken the last row's rule and left its labels.
bool is_cut_blank(const Sheet& sheet, const Criterion& row) {
    return sheet.partial && row.source_line == sheet.criteria.back().source_line &&
           row.warning == sheet.criteria.back().warning && row.rule->status() == Status::blank;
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
                messages.push_back(notice.message);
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

/// Walks two sheets side by side, and puts each removed row where it stood.
class RowDiffer {
public:
    RowDiffer(const Sheet& before, const Sheet& after, SheetDiff& diff)
        : before_(before), after_(after), diff_(diff), kept_(before.criteria.size()) {}

    void run() {
        const auto partners = match_rows(after_.criteria, before_.criteria);
        for (const auto& partner : partners) {
            if (partner) {
                kept_[*partner] = true;
            }
        }
        for (std::size_t i = 0; i < partners.size(); ++i) {
            const Criterion& row = after_.criteria[i];
            if (partners[i]) {
                remove_before(*partners[i] + 1);
                add_pair(before_.criteria[*partners[i]], row);
                continue;
            }
            // What went comes before what took its place, but a class is not begun early.
            std::size_t end = next_;
            while (end < kept_.size() && !kept_[end] &&
                   before_.criteria[end].warning.warning_class <= row.warning.warning_class) {
                ++end;
            }
            remove_before(end);
            add_lone({after_, row}, before_, ChangeKind::added, come_);
        }
        remove_before(kept_.size());
        diff_.zones = diff_zones(gone_, come_);
    }

private:
    void remove_before(std::size_t end) {
        for (; next_ < end; ++next_) {
            if (!kept_[next_]) {
                add_lone({before_, before_.criteria[next_]}, after_, ChangeKind::removed, gone_);
            }
        }
    }

    void add_pair(const Criterion& a, const Criterion& b) {
        auto change = diff_criterion({before_, a}, {after_, b});
        if (!change) {
            return;
        }
        // The footnotes of a sheet that is cut off are missing with its end.
        const auto lost_notes = [](const Sheet& sheet) {
            return sheet.partial && sheet.footnotes.empty();
        };
        const bool only_footnotes =
            change->kind == ChangeKind::changed && same_meaning(*a.rule, *b.rule);
        if (is_cut_blank(before_, a) || is_cut_blank(after_, b) ||
            (only_footnotes && (lost_notes(before_) || lost_notes(after_)))) {
            ++diff_.not_compared;
        } else {
            diff_.changes.push_back(std::move(*change));
        }
    }

    void add_lone(const CriterionIn& in, const Sheet& other, ChangeKind kind,
                  std::vector<const Criterion*>& rows) {
        if (in.criterion.rule->status() == Status::blank) {
            return;
        }
        if (beyond_cut(other, in.criterion)) {
            ++diff_.not_compared;
            return;
        }
        Change change = one_sided(in, kind);
        if (in.sheet.layout != other.layout) {
            change.counterparts = counterparts_in(other, in.criterion);
            change.outside_other_layout = is_outside(other.layout, in.criterion.warning);
        }
        diff_.changes.push_back(std::move(change));
        rows.push_back(&in.criterion);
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

std::vector<std::optional<std::size_t>> match_rows(const std::vector<Criterion>& a,
                                                   const std::vector<Criterion>& b) {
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
    pair_by([&](const Criterion& x, const Criterion& y) {
        return (x.element == y.element || ((x.element.empty() || y.element.empty()) &&
                                           has_one_element(a, x) && has_one_element(b, y))) &&
               same_name(x.zone, y.zone);
    });
    return partners;
}

RevisionStamp stamp_of(const Sheet& sheet) {
    return {sheet.as_of,       sheet.layout,  sheet.office,
            sheet.source.name, sheet.partial, general_note_texts(sheet)};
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
