#include "kijun/store/sheet/threshold_changes.h"

#include "kijun/model/change/diff_sheets.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/statement.h"

namespace kijun {
namespace {

class PairedNumberWriter {
public:
    explicit PairedNumberWriter(const Database& database)
        : step_(database, "INSERT INTO _paired_step VALUES (?, ?)"),
          number_(database, "INSERT INTO _paired_number "
                            "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)") {}

    void write(std::int64_t revision_id, std::int64_t previous_id, const SheetDiff& diff) {
        step_.run(revision_id, previous_id);
        revision_id_ = revision_id;
        ordinal_ = 0;
        for (const Change& change : diff.changes) {
            for (const ThresholdChange& pair : change.thresholds) {
                write_number(change, pair.scope, &pair.before, &pair.after,
                             to_string(pair.reached));
            }
            for (const LoneNumber& number : change.lone_numbers) {
                write_lone(change, number);
            }
            if (!change.before || !change.after) {
                write_whole_rule(change);
            }
        }
    }

private:
    void write_whole_rule(const Change& change) {
        const Rule& rule = *(change.after ? change.after : change.before).value().rule;
        if (!rule.condition) {
            return;
        }
        walk(*rule.condition, [&](const Condition& node, const Scope& scope) {
            if (const auto* comparison = node.as<Comparison>()) {
                const NumberScope where{std::string(scope.zone), std::string(scope.season),
                                        std::string(scope.station), std::string(scope.river)};
                write_lone(change, {*comparison, where, change.kind});
            }
        });
    }

    void write_lone(const Change& change, const LoneNumber& number) {
        const bool is_new = number.kind == ChangeKind::added;
        write_number(change, number.scope, is_new ? nullptr : &number.comparison,
                     is_new ? &number.comparison : nullptr, "");
    }

    void write_number(const Change& change, const NumberScope& scope, const Comparison* before,
                      const Comparison* after, std::string_view reached) {
        const std::string& quantity = (after != nullptr ? after : before)->quantity;
        number_.with(revision_id_, ordinal_++,
                     (after != nullptr ? change.after : change.before).value().position,
                     or_null(scope.zone), or_null(scope.season), or_null(scope.station),
                     or_null(scope.river), quantity, or_null(unit_of(quantity)), or_null(reached));
        int column = 10;
        for (const Comparison* side : {before, after}) {
            number_.bind(++column, side != nullptr ? or_null(to_string(side->op)) : std::nullopt);
            number_.bind(++column, side != nullptr ? std::optional(side->value) : std::nullopt);
            number_.bind(++column, side != nullptr ? side->value_to : std::nullopt);
        }
        number_.run_bound();
    }

    Statement step_;
    Statement number_;
    std::int64_t revision_id_ = 0;
    int ordinal_ = 0;
};

} // namespace

void update_threshold_changes(const Database& database) {
    execute(database, "DELETE FROM _paired_step WHERE previous_id IS NOT (SELECT previous_id "
                      "FROM _revision_step s WHERE s.revision_id = _paired_step.revision_id)");
    std::vector<std::pair<std::int64_t, std::int64_t>> steps;
    Statement unpaired(database, "SELECT revision_id, previous_id FROM _revision_step "
                                 "WHERE revision_id NOT IN (SELECT revision_id FROM _paired_step) "
                                 "AND previous_id IS NOT NULL");
    while (unpaired.next()) {
        steps.emplace_back(unpaired.id(0), unpaired.id(1));
    }
    if (steps.empty()) {
        return;
    }
    SheetLoader loader(database);
    PairedNumberWriter writer(database);
    for (const auto& [revision, previous] : steps) {
        writer.write(revision, previous, diff_sheets(loader.load(previous), loader.load(revision)));
    }
}

} // namespace kijun
