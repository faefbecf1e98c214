// Word's automatic numbering. The ① before a paragraph is not in its text, yet a criterion's
// meaning may hang on it.
#pragma once

#include <pugixml.hpp>

#include <array>
#include <map>
#include <optional>
#include <string>

namespace kijun {

class WordLists {
public:
    /// `numbering` is the root of that part, or null.
    explicit WordLists(pugi::xml_node numbering);

    /// Counts a paragraph, and gives what stands before its text.
    std::string next_label(int list, int level);

private:
    static constexpr std::size_t depth = 9;

    struct Level {
        std::string format;
        /// `%1` stands for the first level's number.
        std::string text;
        int start = 0;
        bool restarts = true;
        bool has_space = true;
    };

    struct List {
        /// Lists of one definition count on from each other.
        int definition = 0;
        std::array<Level, depth> levels;
        /// Where a level starts anew, until this list has first used it.
        std::array<bool, depth> starts_anew{};
    };

    static void read_level(pugi::xml_node node, List& list);

    std::map<int, List> lists_;
    std::map<int, std::array<std::optional<int>, depth>> counts_;
};

} // namespace kijun
