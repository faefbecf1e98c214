#include "kijun/audit/plan/ownership.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace kijun {
namespace {

constexpr std::size_t most_lines_above = 8;

/// Narrows down where each label's lines begin, one kind of evidence after another.
class OwnerSearch {
public:
    OwnerSearch(const std::vector<LabelLine>& labels, std::size_t lines) : labels_(labels) {
        cuts_.push_back({0});
        for (std::size_t i = 1; i < labels.size(); ++i) {
            const std::size_t line = labels[i].line;
            const std::size_t room = labels[i].is_listed ? 0 : line - labels[i - 1].line - 1;
            std::set<std::size_t>& cuts = cuts_.emplace_back();
            for (std::size_t above = 0; above <= std::min(room, most_lines_above); ++above) {
                cuts.insert(line - above);
            }
        }
        cuts_.push_back({lines});
    }

    /// Between each two labels, keeps the cuts with which both can pass the test, if there are any.
    void prefer(const ReadsWhole& test) {
        for (bool has_changed = true; has_changed;) {
            has_changed = false;
            for (std::size_t i = 1; i < labels_.size(); ++i) {
                std::set<std::size_t> kept = cuts_[i];
                std::erase_if(kept, [&](std::size_t cut) {
                    const auto ends_above = [&](std::size_t begin) {
                        return test(i - 1, begin, cut);
                    };
                    const auto begins_below = [&](std::size_t end) { return test(i, cut, end); };
                    return cuts_[i].size() > 1 &&
                           (std::ranges::none_of(cuts_[i - 1], ends_above) ||
                            std::ranges::none_of(cuts_[i + 1], begins_below));
                });
                if (!kept.empty() && kept.size() < cuts_[i].size()) {
                    cuts_[i] = std::move(kept);
                    has_changed = true;
                }
            }
        }
    }

    std::vector<OwnedLines> owners() const {
        std::vector<OwnedLines> all;
        all.reserve(labels_.size());
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            all.push_back({*cuts_[i].begin(), *cuts_[i + 1].rbegin(),
                           cuts_[i].size() == 1 && cuts_[i + 1].size() == 1});
        }
        return all;
    }

    /// Some label surely has a line above it.
    bool is_centred() const {
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            if (*cuts_[i].rbegin() < labels_[i].line) {
                return true;
            }
        }
        return false;
    }

    /// Some label surely has more lines below it than a centred one could.
    bool is_top_aligned() const {
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            const std::size_t above = labels_[i].line - *cuts_[i].begin();
            const std::size_t below = *cuts_[i + 1].begin() - labels_[i].line - 1;
            if (above == 0 && below > 0) {
                return true;
            }
        }
        return false;
    }

private:
    const std::vector<LabelLine>& labels_;
    /// For each label, the lines at which its own may begin; then the end of the last.
    std::vector<std::set<std::size_t>> cuts_;
};

} // namespace

std::vector<OwnedLines> owners_of(const std::vector<LabelLine>& labels, std::size_t lines,
                                  const ReadsWhole& reads_whole) {
    const auto surplus_above = [&labels](std::size_t label, std::size_t begin, std::size_t end) {
        const auto line = static_cast<std::ptrdiff_t>(labels[label].line);
        return (line - static_cast<std::ptrdiff_t>(begin)) -
               (static_cast<std::ptrdiff_t>(end) - line - 1);
    };
    // Rows of unequal height put a label a little below their middle.
    const bool may_sag =
        labels.front().line > 0 || std::ranges::any_of(labels, &LabelLine::is_alone);
    const auto could_stand = [&](std::size_t label, std::size_t begin, std::size_t end) {
        return label == 0 || surplus_above(label, begin, end) <= (may_sag ? 1 : 0);
    };
    std::map<std::tuple<std::size_t, std::size_t, std::size_t>, bool> tried;
    OwnerSearch search(labels, lines);
    search.prefer(could_stand);
    search.prefer([&](std::size_t label, std::size_t begin, std::size_t end) {
        const auto [known, is_new] = tried.try_emplace({label, begin, end});
        if (is_new) {
            known->second = could_stand(label, begin, end) && reads_whole(label, begin, end);
        }
        return known->second;
    });
    if (search.is_centred()) {
        search.prefer([&](std::size_t label, std::size_t begin, std::size_t end) {
            return surplus_above(label, begin, end) == 0;
        });
    } else if (search.is_top_aligned()) {
        search.prefer([&labels](std::size_t label, std::size_t begin, std::size_t) {
            return begin == labels[label].line;
        });
    }
    return search.owners();
}

} // namespace kijun
