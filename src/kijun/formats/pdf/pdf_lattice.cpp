#include "kijun/formats/pdf/pdf_lattice.h"

#include "kijun/formats/limits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace kijun {
namespace {

/// Lines closer than this are one: a double line, two cells' own borders, or the dashes of one.
constexpr float ruling_tolerance = 3;

/// A horizontal or a vertical line: its one coordinate, and its extent in the other.
struct Segment {
    float at = 0;
    float from = 0;
    float to = 0;

    bool reaches(float position) const {
        return position >= from - ruling_tolerance && position <= to + ruling_tolerance;
    }

    bool spans_as(const Segment& other) const {
        return std::abs(from - other.from) <= ruling_tolerance &&
               std::abs(to - other.to) <= ruling_tolerance;
    }
};

struct Lines {
    std::vector<Segment> horizontal;
    std::vector<Segment> vertical;
};

class Groups {
public:
    explicit Groups(std::size_t size) : parents_(size) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    std::size_t find(std::size_t item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }

    void join(std::size_t a, std::size_t b) { parents_[find(a)] = find(b); }

private:
    std::vector<std::size_t> parents_;
};

/// Makes one segment of the pieces in which a line was drawn, and drops specks.
std::vector<Segment> join_pieces(std::vector<Segment> pieces) {
    std::ranges::sort(pieces, {}, &Segment::at);
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        pieces[i].at =
            pieces[i].at - pieces[i - 1].at <= ruling_tolerance ? pieces[i - 1].at : pieces[i].at;
    }
    std::ranges::sort(pieces, {}, [](const Segment& s) { return std::pair(s.at, s.from); });
    std::vector<Segment> joined;
    for (const Segment& piece : pieces) {
        if (!joined.empty() && joined.back().at == piece.at && joined.back().reaches(piece.from)) {
            joined.back().to = std::max(joined.back().to, piece.to);
        } else {
            joined.push_back(piece);
        }
    }
    std::erase_if(joined, [](const Segment& s) { return s.to - s.from < 2 * ruling_tolerance; });
    return joined;
}

std::vector<Lines> group_touching(const Lines& all) {
    const std::size_t count = all.horizontal.size();
    Groups groups(count + all.vertical.size());
    std::vector<bool> touches(all.vertical.size());
    for (std::size_t h = 0; h < count; ++h) {
        for (std::size_t v = 0; v < all.vertical.size(); ++v) {
            if (all.horizontal[h].reaches(all.vertical[v].at) &&
                all.vertical[v].reaches(all.horizontal[h].at)) {
                groups.join(h, count + v);
                touches[v] = true;
            }
        }
    }
    // The side of a cell that runs through a whole page touches no other line.
    for (std::size_t v = 0; v < all.vertical.size(); ++v) {
        for (std::size_t other = 0; other < all.vertical.size() && !touches[v]; ++other) {
            if (touches[other] && all.vertical[v].spans_as(all.vertical[other])) {
                groups.join(count + v, count + other);
                break;
            }
        }
    }
    std::map<std::size_t, Lines> by_group;
    for (std::size_t h = 0; h < count; ++h) {
        by_group[groups.find(h)].horizontal.push_back(all.horizontal[h]);
    }
    for (std::size_t v = 0; v < all.vertical.size(); ++v) {
        by_group[groups.find(count + v)].vertical.push_back(all.vertical[v]);
    }
    std::vector<Lines> result;
    for (auto& [group, lines] : by_group) {
        if (!lines.horizontal.empty() && !lines.vertical.empty()) {
            result.push_back(std::move(lines));
        }
    }
    return result;
}

/// Where the lines stand, and the ends of those across them, for a table without an outer frame.
std::vector<float> positions(const std::vector<Segment>& lines,
                             const std::vector<Segment>& across) {
    std::vector<float> result;
    for (const Segment& line : lines) {
        if (result.empty() || result.back() != line.at) {
            result.push_back(line.at);
        }
    }
    const float first = std::ranges::min(across, {}, &Segment::from).from;
    const float last = std::ranges::max(across, {}, &Segment::to).to;
    if (first < result.front() - 2 * ruling_tolerance) {
        result.insert(result.begin(), first);
    }
    if (last > result.back() + 2 * ruling_tolerance) {
        result.push_back(last);
    }
    return result;
}

/// For each position of a line and each step along it, whether a line is drawn there.
std::vector<bool> find_walls(const std::vector<Segment>& lines, const std::vector<float>& ats,
                             const std::vector<float>& steps) {
    std::vector<bool> walls(ats.size() * steps.size());
    for (const Segment& line : lines) {
        const auto at =
            static_cast<std::size_t>(std::ranges::lower_bound(ats, line.at) - ats.begin());
        for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
            if (line.reaches(steps[i]) && line.reaches(steps[i + 1])) {
                walls[at * steps.size() + i] = true;
            }
        }
    }
    return walls;
}

void find_cells(const Lines& lines, Lattice& lattice) {
    const std::vector<float>& xs = lattice.xs;
    const std::vector<float>& ys = lattice.ys;
    const std::vector<bool> above = find_walls(lines.horizontal, ys, xs);
    const std::vector<bool> before = find_walls(lines.vertical, xs, ys);
    const std::size_t columns = lattice.columns();
    const std::size_t size = lattice.rows() * columns;
    Groups groups(size);
    for (std::size_t place = 0; place < size; ++place) {
        const std::size_t row = place / columns;
        const std::size_t column = place % columns;
        if (row > 0 && !above[row * xs.size() + column]) {
            groups.join(place, place - columns);
        }
        if (column > 0 && !before[column * ys.size() + row]) {
            groups.join(place, place - 1);
        }
    }
    std::vector<std::size_t> cell_of_group(size, size);
    for (std::size_t place = 0; place < size; ++place) {
        const std::size_t row = place / columns;
        const std::size_t column = place % columns;
        std::size_t& index = cell_of_group[groups.find(place)];
        if (index == size) {
            index = lattice.cells.size();
            lattice.cells.push_back({.box = {xs[column], ys[row], xs[column], ys[row]},
                                     .first_row = row,
                                     .is_open_above = !above[row * xs.size() + column]});
        }
        Lattice::Cell& cell = lattice.cells[index];
        cell.box = {std::min(cell.box.left, xs[column]), cell.box.top,
                    std::max(cell.box.right, xs[column + 1]), ys[row + 1]};
        cell.last_row = row;
        cell.is_open_below = !above[(row + 1) * xs.size() + column];
        lattice.places.push_back(index);
    }
}

std::size_t step_at(const std::vector<float>& steps, float position) {
    const auto after = std::upper_bound(steps.begin() + 1, steps.end() - 1, position);
    return static_cast<std::size_t>(after - steps.begin()) - 1;
}

} // namespace

std::size_t Lattice::cell_at(float x, float y) const {
    return places[step_at(ys, y) * columns() + step_at(xs, x)];
}

std::vector<std::size_t> Lattice::cells_of_row(std::size_t row) const {
    std::vector<std::size_t> result;
    for (std::size_t column = 0; column < columns(); ++column) {
        const std::size_t cell = places[row * columns() + column];
        if (result.empty() || result.back() != cell) {
            result.push_back(cell);
        }
    }
    return result;
}

std::optional<std::vector<Lattice>> find_lattices(const std::vector<PdfBox>& rulings) {
    Lines all;
    for (const PdfBox& line : rulings) {
        if (line.width() > line.height()) {
            all.horizontal.push_back({line.top, line.left, line.right});
        } else if (line.height() > line.width()) {
            all.vertical.push_back({line.left, line.top, line.bottom});
        }
    }
    all = {join_pieces(std::move(all.horizontal)), join_pieces(std::move(all.vertical))};
    if (all.horizontal.size() + all.vertical.size() > limits::pdf_page_rulings.most) {
        return std::nullopt;
    }
    constexpr std::size_t most_places = 40'000; // beyond that, the lines are a map or a graph
    std::vector<Lattice> lattices;
    for (const Lines& lines : group_touching(all)) {
        Lattice lattice{.xs = positions(lines.vertical, lines.horizontal),
                        .ys = positions(lines.horizontal, lines.vertical)};
        if (lattice.xs.size() > 2 && lattice.ys.size() > 1 &&
            lattice.rows() * lattice.columns() <= most_places) {
            find_cells(lines, lattice);
            lattices.push_back(std::move(lattice));
        }
    }
    return lattices;
}

} // namespace kijun
