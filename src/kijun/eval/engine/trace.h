// The record of one evaluation: a tree with the truth of every node at every step. The result,
// the missing inputs, the explanation and the JSON are all read from it, so they cannot disagree.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"
#include "kijun/eval/engine/inference.h"
#include "kijun/eval/engine/truth.h"
#include "kijun/model/annex/mesh.h"
#include "kijun/model/rule/condition.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// An input that a node reads.
struct Need {
    std::string input;
    /// Unknown at the steps where the node lacks it.
    Truths answer{Truth::unknown};
};

/// A 1 km mesh's value against its threshold.
struct MeshFinding {
    Mesh mesh;
    std::string river_code;
    std::string river_name;
    struct Reading {
        std::string quantity;
        double value = 0;
        double threshold = 0;
        /// The normal threshold, where provisional criteria are in force.
        std::optional<double> normal;
    };
    /// Two for 複合基準.
    std::vector<Reading> readings;
};

/// Why a mesh is undecided, or only just not reached.
enum class MeshDoubt {
    none,
    no_value,
    no_rain,     ///< its line needs the 60分雨量
    within_step, ///< the published value falls short, but the threshold lies within its step
    which_river,
};

struct MeshOutcome {
    Truth truth = Truth::no;
    MeshDoubt doubt = MeshDoubt::none;
};

/// What the meshes of an area came to. A mesh counts once, whatever the number of its rivers.
struct AreaFinding {
    /// Those that have a threshold.
    std::map<Mesh, MeshOutcome> meshes;
    std::size_t reached = 0;
    std::size_t undecided = 0;
    /// Some mesh is given a value that its threshold is about.
    bool has_values = false;
    /// One for each mesh and river that reaches its threshold, the furthest beyond it first.
    std::vector<MeshFinding> reaching;
    /// Of those that do not, the nearest to it.
    std::optional<MeshFinding> nearest;
    /// For a rule that asks for touching meshes.
    std::optional<std::size_t> largest_group;
};

struct Trace {
    Node node;
    /// The source's words.
    std::string words;
    /// `zone`, `river` or `station` on a node whose children are branches of which one applies.
    std::string choice;
    Truths truth{Truth::unknown};
    /// The branch is for another zone, river or station, and was not evaluated.
    bool excluded = false;
    /// What the node adds to its children: that the season is on, or that it lasts.
    Truths own{Truth::yes};
    /// The value of a comparison's quantity.
    std::shared_ptr<const Signal> signal;
    std::vector<Need> needs;
    /// Something that the reader of the result should know.
    Phrase note;
    /// The same, where it bears on the whole answer and is said above it.
    Phrase notice;
    /// The question has values of the kind that the node's annex is about.
    bool is_asked = false;
    /// Why no input can settle the node.
    Phrase obstacle;
    /// The date of the annex that gave the values.
    std::optional<Date> annex_date;
    std::shared_ptr<const AreaFinding> finding;
    std::vector<Trace> children;
    /// What a comparison's value rests on, where it was not given as such.
    std::vector<Inference> inferences;

    template <typename Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&node);
    }
};

/// What keeps a trace unknown, at any step. A part that could not change the result adds nothing.
struct Gaps {
    std::vector<std::string> missing;
    std::vector<Phrase> obstacles;
};
/// Only the steps at which `open` is unknown count.
Gaps gaps_of(const Trace& trace, const Truths& open = Truths(Truth::unknown));

/// The first node, parents before their children, of which `is_wanted` holds; null if none.
const Trace* find_node(const Trace& trace, const std::function<bool(const Trace&)>& is_wanted);

/// Every input that the trace read, in order and once each.
std::vector<std::string> inputs_read(const Trace& trace);

/// Adds the inferences of every node that are not yet in `all`.
void add_inferences(const Trace& trace, std::vector<Inference>& all);

/// The zones, rivers, stations or named seasons that the trace has, for a `setting` of that name.
std::vector<std::string> options_of(const Trace& trace, std::string_view setting);

/// How far beyond the threshold the value is; negative where it falls short.
double margin(double value, Op op, double threshold);

/// Appends `name` unless it is there.
void add_once(std::vector<std::string>& names, std::string_view name);

} // namespace kijun
