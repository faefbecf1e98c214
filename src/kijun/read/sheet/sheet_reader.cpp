#include "kijun/read/sheet/sheet_reader.h"

#include "kijun/base/error.h"
#include "kijun/base/words.h"
#include "kijun/formats/document.h"
#include "kijun/model/sheet/sheet_layout.h"
#include "kijun/read/sheet/sheet_builder.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

bool opens_a_table(const CellRow& row) {
    const Cell& first = *row.cells.front();
    const std::string_view word = std::string_view(first.text).substr(0, first.text.find(' '));
    return parse_warning_class(word) ||
           (first.label && (first.label->warning_class || !first.label->phenomena.empty()));
}

/// Most files that are no sheet leave here, before any of their cells is normalized.
bool mentions_warnings(const Grid& grid) {
    return std::ranges::any_of(grid.rows, [](const Row& row) {
        return std::ranges::any_of(row.cells,
                                   [](const std::string& cell) { return contains(cell, "報"); });
    });
}

/// A title is enough, so that a sheet cut off under it is refused and not skipped. Without one it
/// takes both an area and a table: a list of areas or of warnings is some other document.
bool is_sheet(const std::vector<CellRow>& rows) {
    const auto has_cell = [&rows](auto predicate) {
        return std::ranges::any_of(rows, [&predicate](const CellRow& row) {
            return std::ranges::any_of(row.cells, predicate, &Cell::key);
        });
    };
    const bool has_title = has_cell([](const std::string& key) {
        return key == legacy_title ||
               (key.starts_with("特別警報の指標") && key.ends_with("発表基準一覧表"));
    });
    const bool has_area = std::ranges::any_of(rows, gives_forecast_area);
    const bool has_river_row = has_cell([](const std::string& key) {
        return key.starts_with("レベル5氾濫") && key.ends_with("観測所名");
    });
    return has_title || has_river_row || (has_area && std::ranges::any_of(rows, opens_a_table));
}

/// For an area's name that a conversion has put on a line of its own.
bool is_area_name(const CellRow* row) {
    constexpr std::string_view endings[] = {"市", "町", "村", "区", "東部", "西部", "南部", "北部"};
    const Cell& cell = *row->cells.front();
    return row->cells.size() == 1 && has_zone_shape(cell) && cell.key.size() <= 30 &&
           ends_with_any_word(cell.key, endings);
}

/// A table that runs over a page may repeat its heading there, or a part of it.
bool repeats(const Heading& next, const Heading& current) {
    return (next.area.name.empty() || next.area.full_name() == current.area.full_name()) &&
           (!next.date_is_current || next.date == current.date);
}

/// Whether a heading goes on to name an area, so that a note before these rows stands inside it.
bool area_follows(std::span<const CellRow> rows) {
    constexpr std::size_t longest_gap = 6;
    for (const CellRow& row : rows.first(std::min(rows.size(), longest_gap))) {
        if (gives_forecast_area(row)) {
            return true;
        }
        if (contains(row.text(), "発表基準一覧表")) {
            break;
        }
    }
    return false;
}

/// A warning goes to the sheet that its line falls in, or to every sheet if it has no line.
/// `first_lines` has the line at which each sheet begins.
void add_grid_warnings(const Grid& grid, const std::vector<int>& first_lines,
                       std::vector<Sheet>& sheets) {
    if (grid.warnings.empty()) {
        return;
    }
    for (const GridWarning& warning : grid.warnings) {
        const Notice notice{Notice::Kind::unseen, warning.line, warning.cause};
        const auto later =
            std::upper_bound(first_lines.begin() + 1, first_lines.end(), warning.line);
        const auto owner = static_cast<std::size_t>(later - first_lines.begin() - 1);
        for (Sheet& sheet :
             warning.line == 0 ? std::span(sheets) : std::span(sheets).subspan(owner, 1)) {
            sheet.notices.push_back(notice);
        }
    }
    for (Sheet& sheet : sheets) {
        std::ranges::stable_sort(sheet.notices, {}, &Notice::source_line);
    }
}

/// A page that was not read may have held any rows or notes, or a whole sheet.
void require_all_pages(const Grid& grid) {
    for (const GridWarning& warning : grid.warnings) {
        if (warning.cause.code().starts_with("formats.pdf.page_")) {
            throw InputError({grid.name}, Phrase("sheet.cut_off", {{"sign", warning.cause}}));
        }
    }
}

/// Whether the row is what a cut has left of the title of a further sheet.
bool is_start_of_title(const CellRow& row) {
    const std::string& text = row.cells.front()->key;
    return row.cells.size() == 1 && !text.empty() &&
           (levels_title.starts_with(text) || legacy_title.starts_with(text));
}

} // namespace

struct SheetReader::Caches {
    CellCache cells;
    RuleCache rules;
};

SheetReader::SheetReader(SheetOptions options)
    : options_(std::move(options)),
      caches_(std::make_unique<Caches>(Caches{{}, RuleCache(options_.corrections)})) {}

SheetReader::~SheetReader() = default;

std::vector<Sheet> SheetReader::read(const Grid& grid) {
    caches_->cells.trim();
    caches_->rules.trim();
    const auto rows = mentions_warnings(grid) ? caches_->cells.read(grid) : std::vector<CellRow>();
    if (!is_sheet(rows)) {
        return {};
    }
    if (!options_.partial) {
        require_all_pages(grid);
    }

    std::vector<Sheet> sheets;
    std::vector<int> first_lines;
    std::unique_ptr<SheetBuilder> builder;
    // Rows gather in `heading` and `strays` until the table's first row says that it is complete.
    std::optional<Heading> heading = Heading();
    std::vector<const CellRow*> strays;
    const auto close_heading = [&] {
        if (heading->area.name.empty() && !heading->area.forecast_area.empty() &&
            std::ranges::count_if(strays, is_area_name) == 1) {
            const auto name = std::ranges::find_if(strays, is_area_name);
            heading->area.name = (*name)->cells.front()->key;
            strays.erase(name);
        }
        if (!builder || !repeats(*heading, builder->heading())) {
            if (builder) {
                sheets.push_back(builder->finish(options_, false));
            }
            first_lines.push_back(heading->line);
            builder =
                std::make_unique<SheetBuilder>(grid.name, *heading, caches_->cells, caches_->rules);
        }
        for (const CellRow* stray : strays) {
            builder->add_stray_row(*stray);
        }
        strays.clear();
        heading.reset();
    };
    for (const CellRow& row : rows) {
        if (is_heading_row(row)) {
            read_heading_row(row, grid.name, heading ? *heading : heading.emplace());
            continue;
        }
        const bool is_page_break =
            heading && builder && repeats(*heading, builder->heading()) &&
            (row.cells.size() > 1 || (!row.cells.front()->marks.empty() &&
                                      !(heading->area.forecast_area.empty() &&
                                        area_follows({&row, rows.data() + rows.size()}))));
        if (heading && (opens_a_table(row) || is_page_break)) {
            close_heading();
        }
        if (heading) {
            strays.push_back(&row);
        } else {
            builder->add_row(row);
        }
    }
    const bool ends_in_heading = heading
                                     ? heading->titled_layout && (strays.empty() || grid.may_be_cut)
                                     : is_start_of_title(rows.back());
    if (builder && ends_in_heading && !options_.partial) {
        throw InputError({grid.name, rows.back().line},
                         Phrase("sheet.cut_off", {{"sign", Phrase("sheet.cut.in_heading")}}));
    }
    if (heading) {
        close_heading();
    }
    sheets.push_back(builder->finish(options_, grid.may_be_cut));
    add_grid_warnings(grid, first_lines, sheets);
    return sheets;
}

std::vector<Sheet> SheetReader::read(std::string_view bytes, const std::string& name) {
    std::vector<Sheet> sheets;
    for (const Grid& grid : read_document(bytes, name)) {
        std::ranges::move(read(grid), std::back_inserter(sheets));
    }
    return sheets;
}

} // namespace kijun
