// The class, phenomenon and element that hold at a row. Merged cells were flattened, so a label
// runs down the table until another of its rank or above.
#pragma once

#include "kijun/read/sheet/table/table_entry.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

class InheritedLabels {
public:
    InheritedLabels(std::string file, std::vector<Notice>& notices);

    /// Takes the labels off the front of a row, and says whether they label a criterion and not
    /// only a class. Throws InputError for labels that contradict each other.
    bool take(CellSpan& cells, int line);
    void set_unknown_phenomenon(const Cell& cell);
    void set_element(std::string_view element);
    /// After the river row, no line belongs to the rows above.
    void end_table();

    /// With the labels, their marks and their problems.
    TableEntry new_entry(int line) const;

    const std::optional<WarningClass>& warning_class() const { return class_; }
    /// The first of a joint row; null for an unknown one.
    const Phenomenon* phenomenon() const {
        return phenomena_.empty() ? nullptr : phenomena_.front();
    }
    /// Empty outside the table.
    const std::vector<Warning>& warnings() const { return warnings_; }
    const std::string& element() const { return element_; }

private:
    /// What comes down with a label.
    struct Inherited {
        std::vector<std::string> marks;
        Phrase problem;
    };

    void set_class(WarningClass warning_class);
    void set_phenomena(const Label& label, bool class_is_given, int line);

    std::string file_;
    std::vector<Notice>& notices_;
    std::optional<WarningClass> class_;
    std::optional<int> level_;
    std::vector<const Phenomenon*> phenomena_;
    std::vector<Warning> warnings_;
    std::string_view hazard_;
    std::string element_;
    Inherited of_class_;
    Inherited of_phenomenon_;
    Inherited of_element_;
};

} // namespace kijun
