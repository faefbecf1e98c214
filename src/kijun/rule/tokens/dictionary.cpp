#include "kijun/rule/tokens/dictionary.h"

#include "kijun/base/strings.h"
#include "kijun/rule/tokens/vocabulary.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

/// The spellings that `a{b|c}|d` stands for.
std::vector<std::string> expand(std::string_view pattern) {
    std::vector<std::string> all;
    std::vector<std::string> current(1);
    while (!pattern.empty()) {
        if (consume(pattern, "|")) {
            all.insert(all.end(), current.begin(), current.end());
            current.assign(1, {});
            continue;
        }
        const bool is_group = consume(pattern, "{");
        const std::string_view part =
            pattern.substr(0, pattern.find_first_of(is_group ? "}" : "{|"));
        pattern.remove_prefix(part.size() + (is_group ? 1 : 0));
        std::vector<std::string> longer;
        for (const std::string_view choice : split(part, "|")) {
            for (const std::string& start : current) {
                longer.push_back(start + std::string(choice));
            }
        }
        current = std::move(longer);
    }
    all.insert(all.end(), current.begin(), current.end());
    return all;
}

/// A trie of letters.
class Dictionary {
public:
    explicit Dictionary(std::span<const Word> table) {
        for (const Word& word : table) {
            for (std::string& spelling : expand(word.spellings)) {
                Node& node = nodes_[add_path(spelling)];
                if (node.word == nullptr) {
                    node.word = &word;
                    node.spelling = std::move(spelling);
                }
            }
        }
    }

    Match longest(std::string_view text) const {
        Match best;
        for (const Node* node = nodes_.data(); !text.empty();) {
            const char32_t letter = take_code_point(text);
            const auto edge = std::ranges::lower_bound(node->edges, letter, {}, &Edge::letter);
            if (edge == node->edges.end() || edge->letter != letter) {
                break;
            }
            node = &nodes_[edge->node];
            if (const Word* word = node->word) {
                best = {word->kind, word->meaning.empty() ? node->spelling : word->meaning,
                        node->spelling.size()};
            }
        }
        return best;
    }

private:
    struct Edge {
        char32_t letter = 0;
        std::uint32_t node = 0;
    };
    struct Node {
        /// By letter.
        std::vector<Edge> edges;
        /// Null where no word ends.
        const Word* word = nullptr;
        std::string spelling;
    };

    std::size_t add_path(std::string_view spelling) {
        std::size_t at = 0;
        while (!spelling.empty()) {
            const char32_t letter = take_code_point(spelling);
            std::vector<Edge>& edges = nodes_[at].edges;
            const auto edge = std::ranges::lower_bound(edges, letter, {}, &Edge::letter);
            if (edge != edges.end() && edge->letter == letter) {
                at = edge->node;
            } else {
                at = nodes_.size();
                edges.insert(edge, {letter, static_cast<std::uint32_t>(at)});
                nodes_.emplace_back();
            }
        }
        return at;
    }

    std::vector<Node> nodes_ = std::vector<Node>(1);
};

} // namespace

Match match_word(std::string_view text) {
    static const Dictionary dictionary(words());
    return dictionary.longest(text);
}

Match match_harm(std::string_view text) {
    static const Dictionary dictionary(harm_words());
    constexpr std::size_t longest_clause = 360;
    Match clause;
    std::string_view judgement;
    bool names_damage = false;
    for (std::size_t length = 0; length < longest_clause;) {
        const Match word = dictionary.longest(text.substr(length));
        if (word.length == 0 || (length == 0 && word.kind == Kind::caused_by) ||
            (word.kind == Kind::feared && !names_damage)) {
            break;
        }
        length += word.length;
        names_damage = names_damage || word.kind == Kind::damage;
        if (word.kind == Kind::cause && judgement.empty()) {
            judgement = word.meaning;
        } else if (word.kind == Kind::feared) {
            clause = {Kind::harm, judgement, length};
        }
    }
    return clause;
}

Match match_number_suffix(std::string_view text) {
    static const Dictionary dictionary(number_suffixes());
    return dictionary.longest(text);
}

} // namespace kijun::grammar
