// What the worksheets of a workbook share: strings, styles and the calendar. With these it says
// what a cell shows.
#pragma once

#include "kijun/formats/grid_builder.h"
#include "kijun/formats/office/office_package.h"
#include "kijun/formats/xlsx/cell_styles.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

class Workbook {
public:
    struct Worksheet {
        std::string title;
        std::string path;
        bool is_hidden = false;
    };

    /// Where a cell stands, and where what is amiss with it is said.
    struct Place {
        GridBuilder& grid;
        int row = 0;
        bool shows_zeros = true;
    };

    explicit Workbook(OfficePackage& package);

    const std::vector<Worksheet>& worksheets() const { return worksheets_; }
    const CellStyles& styles() const { return styles_; }
    /// What a `<c>` element shows.
    std::string cell_text(pugi::xml_node cell, const Place& place) const;

private:
    struct Run {
        std::string text;
        /// Without one, it has the cell's.
        std::optional<CellStyles::Font> font;
    };
    using Runs = std::vector<Run>;

    std::string stored_text(pugi::xml_node cell, const Place& place) const;
    Runs read_runs(pugi::xml_node string) const;
    /// False for a formula whose stored value is no result of it.
    bool is_calculated(pugi::xml_node cell, std::string_view value, const Place& place) const;
    std::string show_number(double number, const CellStyles::Style& style,
                            const Place& place) const;
    static std::string show_runs(const Runs& runs, const CellStyles::Style& style,
                                 const Place& place);

    OfficePackage& package_;
    bool counts_from_1904_ = false;
    /// Programs that write a formula without calculating it store 0, and ask Excel to calculate.
    bool awaits_calculation_ = false;
    bool says_how_calculated_ = false;
    std::vector<Worksheet> worksheets_;
    std::vector<Runs> strings_;
    CellStyles styles_;
};

} // namespace kijun
