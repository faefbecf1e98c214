// Rules to rows of `_rule`, `_condition` and `_condition_term`, and back.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/sheet/causes.h"
#include "kijun/store/statement.h"

#include <memory>
#include <unordered_map>

namespace kijun {

class RuleWriter {
public:
    RuleWriter(const Database& database, int parser_version);

    /// The id of the stored rule that equals this one, which is added if there is none.
    std::int64_t store(const Rule& rule);

private:
    void store_nodes(std::int64_t rule_id, const Condition& root);

    int parser_version_;
    Statement find_rule_;
    Statement insert_rule_;
    Statement insert_node_;
    Statement insert_term_;
    CauseWriter causes_;
};

class RuleLoader {
public:
    explicit RuleLoader(const Database& database);

    /// The same id gives the same object, so equal rules can be told by their address.
    std::shared_ptr<const Rule> load(std::int64_t id);

private:
    Condition load_tree(std::int64_t rule_id);
    void load_terms(std::int64_t rule_id, int position, Node& node);

    Statement select_rule_;
    Statement select_nodes_;
    Statement select_terms_;
    CauseLoader causes_;
    std::unordered_map<std::int64_t, std::shared_ptr<const Rule>> loaded_;
};

} // namespace kijun
