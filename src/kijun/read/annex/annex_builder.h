// Gathers an annex's rows by area, in whatever order the file has them, and settles its repeats.
#pragma once

#include "kijun/read/annex/annex_fields.h"
#include "kijun/read/annex/annex_file.h"

#include <map>

namespace kijun {

class AnnexBuilder {
public:
    AnnexBuilder(AnnexHeader header, const std::string& name, Encoding encoding, char delimiter);
    AnnexBuilder(const AnnexBuilder&) = delete;
    AnnexBuilder& operator=(const AnnexBuilder&) = delete;

    /// Any row below the header, in the file's own encoding. Comments and empty rows are passed
    /// over, and give false.
    bool add(std::span<const std::string_view> fields, int line);

    /// Throws InputError if the row just added, which has no line end, may have been cut off.
    void check_uncut(std::size_t fields, int line);

    /// Throws InputError for repeats that disagree.
    AnnexFile finish();

private:
    struct Rows {
        AnnexData data;
        AnnexFileArea listed;
        /// Where each row stands in the file.
        std::vector<int> lines;
        /// The last row's name for the area, in the file's own bytes.
        std::string written_name;
    };

    /// Makes `area_` the area of the row on this line.
    void enter_area(int code, std::string_view written_name, int line);
    /// What stands for the code in a 別添.
    int number_of_named_area();
    void note_mesh(Mesh mesh, int line);
    void add_mesh_row(int line);
    void add_line_row(int line);
    void add_place_row(int line);
    std::vector<double> values_around(const AnnexColumn& column) const;
    bool is_plainly_whole(const AnnexColumn& column, std::string_view text) const;

    AnnexHeader header_;
    std::string name_;
    AnnexFields fields_;
    std::optional<std::size_t> area_column_;
    std::optional<std::size_t> name_column_;
    std::optional<std::size_t> group_column_;
    std::map<int, Rows> areas_;
    /// By group and name.
    std::map<std::pair<std::string, std::string>, int> numbers_;
    int code_ = -1;
    Rows* area_ = nullptr;
    std::size_t rows_ = 0;
    bool has_far_mesh_ = false;
    std::optional<ScaledLine> last_values_;
    LandslideLine last_line_;
    AnnexFile file_;
};

} // namespace kijun
