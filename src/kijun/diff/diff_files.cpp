#include "kijun/base/error.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/diff/diff.h"
#include "kijun/diff/diff_inputs.h"
#include "kijun/ingest/inputs.h"
#include "kijun/model/change/diff_sheets.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace kijun {
namespace {

void add_paired_sheets(const FileContents& before, const FileContents& after,
                       const DiffOptions& options, Diff& diff) {
    WarningFilter filter(options.warning);
    const bool one_against_one = before.sheets.size() == 1 && after.sheets.size() == 1;
    for (const auto& [key, sheet] : after.sheets) {
        const auto old = one_against_one ? before.sheets.begin() : before.sheets.find(key);
        diff.areas.push_back(diff_revisions(old == before.sheets.end() ? nullptr : &old->second,
                                            &sheet, options, filter));
    }
    filter.check_known();
    for (const auto& [key, sheet] : before.sheets) {
        if (!one_against_one && !after.sheets.contains(key)) {
            diff.not_compared.push_back(sheet.area);
        }
    }
}

/// An area that the new side lacks has lost its rows only if its file has a successor there: one
/// of the same annex with an area in common. Otherwise it simply has no new revision.
std::set<FileContents::AnnexKey> keys_to_compare(const FileContents& before,
                                                 const FileContents& after) {
    std::set<FileContents::AnnexKey> keys;
    std::set<std::pair<std::string, Annex>> succeeded;
    for (const auto& entry : after.annexes) {
        keys.insert(entry.first);
        if (const auto old = before.annexes.find(entry.first); old != before.annexes.end()) {
            succeeded.insert({old->second.file, entry.first.second});
        }
    }
    for (const auto& [key, entry] : before.annexes) {
        if (succeeded.contains({entry.file, key.second})) {
            keys.insert(key);
        }
    }
    return keys;
}

void add_annex_diffs(const FileContents& before, const FileContents& after,
                     const DiffOptions& options, Diff& diff) {
    const WarningFilter filter(options.warning);
    for (const FileContents::AnnexKey& key : keys_to_compare(before, after)) {
        AnnexPair pair{before.find(key), after.find(key)};
        const auto scope = scope_of(key.second);
        for (const FileContents* side : {&before, &after}) {
            if (const AnnexData* data = scope ? side->find({key.first, *scope}) : nullptr) {
                pair.scopes.push_back(data);
            }
        }
        if (auto change = diff_annex(pair, filter, options.cells)) {
            for (const FileContents* side : {&before, &after}) {
                if (const auto name = side->names.find(key.first); name != side->names.end()) {
                    change->area = name->second;
                }
            }
            diff.add(std::move(*change));
        }
    }
}

bool have_a_kind_in_common(const FileContents& a, const FileContents& b) {
    std::set<Annex> annexes;
    for (const auto& entry : a.annexes) {
        annexes.insert(entry.first.second);
    }
    return (!a.sheets.empty() && !b.sheets.empty()) ||
           std::ranges::any_of(
               b.annexes, [&](const auto& entry) { return annexes.contains(entry.first.second); });
}

} // namespace

Diff diff_files(const std::string& old_path, const std::string& new_path,
                const DiffOptions& options) {
    const FileContents before = read_contents(old_path, {options.from, options.partial}, "--from");
    const FileContents after = read_contents(new_path, {options.to, options.partial}, "--to");
    if (!have_a_kind_in_common(before, after)) {
        throw Error(
            fmt::format("{} and {} cannot be compared: both must hold sheets, or the same annex",
                        input_name(old_path), input_name(new_path)));
    }
    Diff diff;
    add_paired_sheets(before, after, options, diff);
    add_annex_diffs(before, after, options, diff);
    return diff;
}

} // namespace kijun
