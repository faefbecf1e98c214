// Gathers an annex's rows by area, in whatever order the file has them, and settles its repeats.
#pragma once

#include "kijun/parse/annex/annex_fields.h"
#include "kijun/parse/annex/annex_file.h"

#include <map>

namespace kijun {

class AnnexBuilder {
public:
    AnnexBuilder(AnnexHeader header, const std::string& name, Encoding encoding, char delimiter);
    AnnexBuilder(const AnnexBuilder&) = delete;
    AnnexBuilder& operator=(const AnnexBuilder&) = delete;

    /// Any row below the header, in the file's own encoding. Comments and empty rows are passed
    /// over.
    void add(std::span<const std::string_view> fields, int line);

    /// Takes a row of 別紙2 off the front of `text` if it is written in the plainest way, as nearly
    /// all bytes of a national import are, and otherwise leaves it for add().
    bool take_plain_line(std::string_view& text, int line);

    /// Throws InputError for repeats that disagree.
    AnnexFile finish();

private:
    struct Rows {
        AnnexData data;
        /// Where each row stands in the file.
        std::vector<int> lines;
    };

    AnnexData& area(int code, int line);
    void note_mesh(Mesh mesh, int line);
    void add_mesh_row(int code, int line);
    void add_line_row(int code, int line);
    void add_place_row(int code, int line);
    const char* take_plain_values(const char* at, const char* end, ScaledLine& values) const;

    AnnexHeader header_;
    std::string name_;
    char delimiter_;
    AnnexFields fields_;
    std::size_t area_column_ = 0;
    /// The columns are those of 別紙2, in JMA's order.
    bool is_plain_ = false;
    std::map<int, Rows> areas_;
    int last_code_ = -1;
    Rows* last_area_ = nullptr;
    std::size_t rows_ = 0;
    bool has_far_mesh_ = false;
    AnnexFile file_;
};

} // namespace kijun
