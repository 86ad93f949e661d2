#include "model_space.hpp"

#include "clip_boundary.hpp"
#include "common/ascii.hpp"

#include <lamina/internal/vertex_limit.hpp>
#include <lamina/rational.hpp>

#include <algorithm>
#include <array>
#include <numbers>
#include <set>
#include <utility>

namespace lamina::io::dxf {
namespace {

using detail::Spline;

struct LayerUse {
  const DrawingLayer* layer;
  bool is_picked;
  bool is_hidden;     ///< It is not plotted, and was not picked by name.
  bool is_broken;     ///< Whether its linetype is.
  bool is_inherited;  ///< In a block, layer 0 stands for the layer of the INSERT.
};

/// Where an entity's linetype comes from.
enum class From { layer, block, entity };

struct Contents;

struct Member {
  Entity entity;
  const Record* record;
  LayerUse layer;
  const Contents* block = nullptr;  ///< Of an INSERT, as is the next.
  std::vector<Xy> clip{};
  From linetype = From::layer;
  bool is_broken = false;  ///< Whether its own linetype is.
  bool has_colour_of_block = false;
  std::optional<DrawingColour> colour{};
};

/// A block, read once.
struct Contents {
  std::vector<Member> members;
  Placement from_base;
  /// The vertices and INSERTs that a copy gives, if the layer that it is on is not picked, and if
  /// it is.
  std::array<double, 2> size{};
  int depth = 0;  ///< Of the blocks within it.
  bool is_complete = false;
};

double size_of(const Member& member, bool is_picked) {
  const auto& content = member.entity.content;
  if (const auto* insert = std::get_if<Insert>(&content)) {
    const double one = member.block->size[is_picked ? 1 : 0];
    return one == 0 ? 0 : std::min((one + 1) * insert->columns * insert->rows, 1e300);
  }
  if (!is_picked) return 0;
  std::size_t size = 1;
  if (const auto* line = std::get_if<Polyline>(&content)) size += line->edges.size();
  if (const auto* splines = std::get_if<std::vector<Spline>>(&content)) {
    for (const Spline& spline : *splines) size += spline.points.size();
  }
  return static_cast<double>(size);
}

class Expansion {
 public:
  Expansion(Reading& reading, const Records& values, const Document& document,
            const ReadOptions& options)
      : reading_(reading),
        values_(values),
        document_(document),
        limit_({.max_vertices = options.max_vertices}, bytes_for_a_vertex) {
    for (const std::string& name : options.layers) picked_.insert(folded(name));
    for (const auto& [raw, block] : document.blocks) {
      blocks_.try_emplace(folded(document.encoding.decode(raw)), &block);
    }
  }

  ModelSpace run() && {
    const Contents& all = contents_of(document_.entities, 0);
    double size = 0;
    for (const Member& member : all.members) {
      size += size_of(member, member.layer.is_picked);
      if (limit_.allows(static_cast<std::size_t>(std::min(size, 0x1p31)))) continue;
      reading_.fail(member.record->place(),
                    "with this " + folded(member.record->type) + " the drawing expands to " +
                        to_decimal(to_rational(size), 10) + " vertices, past the limit of " +
                        std::to_string(limit_.value()) + " (--max-vertices)",
                    Error::Code::too_many_vertices);
    }
    place(all, {}, {});
    for (const auto& [name, block] : document_.blocks) {
      if (!starts_with_letters(name, "*Paper_Space")) continue;
      for (const Record& record : block.records) note_paper_space(record);
    }
    return std::move(space_);
  }

 private:
  /// Every layout has a viewport, which nobody drew.
  void note_paper_space(const Record& record) {
    if (!record.is("VIEWPORT") && !record.is("VERTEX") && !record.is("SEQEND"))
      ++space_.in_paper_space;
  }

  LayerUse layer_of(const Record& record, bool is_in_block) {
    const std::string_view raw = record.text(8, "0");
    auto [known, is_new] = layers_.try_emplace(raw);
    if (is_new) {
      const std::string name = document_.encoding.decode(raw);
      const std::string key = folded(name);
      const auto listed = document_.layers.find(key);
      const LayerEntry entry = listed != document_.layers.end() ? listed->second : LayerEntry{};
      const bool is_named = picked_.contains(key);
      const bool is_hidden = !is_named && (entry.is_hidden || key == "DEFPOINTS");
      const DrawingLayer layer{name, entry.colour.colour, entry.colour.true_colour};
      known->second = {&space_.layers.try_emplace(key, layer).first->second,
                       is_named || (picked_.empty() && !is_hidden), is_hidden,
                       document_.is_broken(entry.linetype), false};
    }
    LayerUse use = known->second;
    use.is_inherited = is_in_block && raw == "0";
    return use;
  }

  /// Runs a step that may meet a number beyond the doubles, and gives that a place.
  template <class Step>
  auto within_range(const Record& record, const Step& step) const {
    try {
      return step();
    } catch (const Error& error) {
      if (error.code() != Error::Code::invalid_argument) throw;
      reading_.fail(record.place(),
                    "this " + folded(record.type) + " lies beyond the range of doubles");
    }
  }

  const Contents& contents_of(const Block& block, int depth) {
    const auto [known, is_new] = contents_.try_emplace(&block);
    Contents& contents = known->second;
    if (!is_new) return contents;
    contents.from_base.origin = {-values_.real(block.head, 10, 0),
                                 -values_.real(block.head, 20, 0)};
    contents.from_base.z_origin = -values_.real(block.head, 30, 0);
    for (std::span<const Record> rest = block.records; !rest.empty();) {
      const std::span<const Record> records = first_entity(rest);
      rest = rest.subspan(records.size());
      if (depth == 0 && values_.integer(records[0], 67, 0) != 0) {
        note_paper_space(records[0]);
      } else {
        add_member(records, depth, contents);
      }
    }
    contents.is_complete = true;
    return contents;
  }

  void add_member(std::span<const Record> records, int depth, Contents& contents) {
    const Record& record = records[0];
    const LayerUse layer = layer_of(record, depth > 0);
    if (layer.is_hidden && !layer.is_inherited) {
      if (picked_.empty() && !record.is("POINT")) space_.hidden_layers.insert(layer.layer->name);
      return;
    }
    if (!layer.is_picked && !layer.is_inherited && !record.is("INSERT")) return;
    Member member{within_range(record, [&] { return read_entity(reading_, values_, records); }),
                  &record, layer};
    if (std::holds_alternative<Insert>(member.entity.content)) find_block(member, depth);
    if (const auto* skipped = std::get_if<Skipped>(&member.entity.content)) {
      if (layer.is_picked || layer.is_inherited) ++space_.skipped[skipped->what];
      return;
    }
    read_style(member);
    if (member.block != nullptr) contents.depth = std::max(contents.depth, member.block->depth + 1);
    reading_.check_depth(record.place(), contents.depth);
    contents.size[0] += size_of(member, layer.is_picked && !layer.is_inherited);
    contents.size[1] += size_of(member, layer.is_picked || layer.is_inherited);
    contents.members.push_back(std::move(member));
  }

  void read_style(Member& member) const {
    const Record& record = *member.record;
    if (const Group* const group = record.find(6)) {
      const std::string name = folded(document_.encoding.decode(group->value));
      member.linetype = name == "BYLAYER"   ? From::layer
                        : name == "BYBLOCK" ? From::block
                                            : From::entity;
      member.is_broken = document_.is_broken(name);
    }
    member.colour = colour_of(values_, record);
    member.has_colour_of_block = !member.colour && values_.integer(record, 62, 256) == 0;
    if (member.block != nullptr) member.clip = clip_boundary(values_, document_, record);
  }

  /// Null if there is none. The same bytes come first, since names that are read in the wrong code
  /// page can fall together.
  [[nodiscard]] const Block* block_named(std::string_view raw) const {
    const auto same = document_.blocks.find(raw);
    if (same != document_.blocks.end()) return &same->second;
    const auto alike = blocks_.find(folded(document_.encoding.decode(raw)));
    return alike != blocks_.end() ? alike->second : nullptr;
  }

  void find_block(Member& member, int depth) {
    constexpr int external = 4;
    const std::string_view raw = std::get<Insert>(member.entity.content).block;
    const auto name = [&] { return excerpt(document_.encoding.decode(raw)); };
    const Block* const found = block_named(raw);
    if (found == nullptr) {
      member.entity.content = Skipped{"INSERT of the missing block " + name()};
    } else if ((values_.integer(found->head, 70, 0) & external) != 0) {
      member.entity.content =
          Skipped{"INSERT of the external drawing " + name() + " (bind it first)"};
    } else {
      reading_.check_depth(member.record->place(), depth + 1);
      member.block = &contents_of(*found, depth + 1);
      if (member.block->is_complete) return;
      reading_.fail(member.record->place(),
                    "the block " + name() + " holds itself, so it has no end");
    }
  }

  /// What the INSERTs round a block pass on to it.
  struct Surroundings {
    LayerUse layer{};
    bool is_tilted = false;
    bool is_broken = false;
    std::optional<DrawingColour> colour{};
    const ClipBoundary* clip = nullptr;
  };

  static Surroundings surroundings_of(const Member& member, const Surroundings& around) {
    const LayerUse& layer = member.layer.is_inherited ? around.layer : member.layer;
    const bool is_broken = member.linetype == From::layer   ? layer.is_broken
                           : member.linetype == From::block ? around.is_broken
                                                            : member.is_broken;
    return {layer, around.is_tilted || member.entity.is_tilted, is_broken,
            member.has_colour_of_block ? around.colour : member.colour, around.clip};
  }

  /// One boundary serves all copies of an array, and goes with the first.
  const ClipBoundary* placed_clip(const Member& member, const Placement& frame,
                                  const ClipBoundary* outer) {
    if (member.clip.empty()) return outer;
    std::vector<Point> corners;
    within_range(*member.record, [&] {
      for (const Xy corner : member.clip) corners.push_back(frame(corner).point());
    });
    return &space_.clips.emplace_back(ClipBoundary{Shape(Geometry::polygon({corners})), outer});
  }

  void place(const Contents& contents, const Placement& outer, const Surroundings& around) {
    for (const Member& member : contents.members) {
      Surroundings own = surroundings_of(member, around);
      if (size_of(member, own.layer.is_picked) == 0) continue;
      const Placement frame = outer * member.entity.frame;
      const auto* insert = std::get_if<Insert>(&member.entity.content);
      if (insert == nullptr) {
        within_range(*member.record, [&] { add_strokes(member, frame, own); });
        continue;
      }
      own.clip = placed_clip(member, frame * insert->first * member.block->from_base, own.clip);
      for (int row = 0; row < insert->rows; ++row) {
        for (int column = 0; column < insert->columns; ++column) {
          Placement copy = insert->first;
          copy.origin = copy.origin + (column * insert->column_step + row * insert->row_step);
          place(*member.block, frame * copy * member.block->from_base, own);
        }
      }
    }
  }

  void add_strokes(const Member& member, const Placement& frame, const Surroundings& around) {
    const Entity& entity = member.entity;
    const std::pair<double, double> heights =
        std::minmax({frame.height(entity.least_z), frame.height(entity.greatest_z)});
    const auto add = [&](auto path) {
      space_.strokes.push_back({std::move(path), member.record, around.layer.layer, around.colour,
                                around.is_broken, around.clip, heights.first,
                                around.is_tilted ? HUGE_VAL : heights.second});
    };
    const auto add_spline = [&](Spline spline) {
      for (detail::WeightedPoint& point : spline.points) point.at = Xy::of(frame(point.at).point());
      add(std::move(spline));
    };

    if (const auto* splines = std::get_if<std::vector<Spline>>(&entity.content)) {
      std::ranges::for_each(*splines, add_spline);
    } else if (const auto* circle = std::get_if<Circle>(&entity.content)) {
      if (frame.keeps_circles())
        return add(std::vector{Arc::circle(frame(circle->centre), frame.scale * circle->radius)});
      add_spline(detail::elliptic_arc(Xy::of(circle->centre), {circle->radius, 0},
                                      {0, circle->radius}, 0, 2 * std::numbers::pi));
    } else {
      const auto& line = std::get<Polyline>(entity.content);
      space_.with_width += line.has_width ? 1 : 0;
      const bool is_straight = std::ranges::all_of(
          line.edges, [](const Arc& edge) { return edge.form() == Arc::Form::segment; });
      if (!is_straight && !frame.keeps_circles()) return add_spline(detail::spline_of(line.edges));
      add(placed_edges(line.edges, frame));
    }
  }

  static std::vector<Arc> placed_edges(std::vector<Arc> edges, const Placement& frame) {
    const double sense = frame.is_mirror() ? -1 : 1;
    for (Arc& edge : edges) {
      edge = edge.form() == Arc::Form::segment
                 ? Arc(frame(edge.from()), frame(edge.to()))
                 : Arc::with_bulge(frame(edge.from()), frame(edge.to()), sense * edge.bulge());
    }
    return edges;
  }

  Reading& reading_;
  const Records& values_;
  const Document& document_;
  detail::VertexLimit limit_;
  std::set<std::string> picked_;
  std::map<std::string_view, LayerUse> layers_;  // By their names as they are in the file.
  std::map<std::string, const Block*> blocks_;   // By their folded names.
  std::map<const Block*, Contents> contents_;
  ModelSpace space_;
};

}  // namespace

ModelSpace expand_model_space(Reading& reading, const Records& values, const Document& document,
                              const ReadOptions& options) {
  return Expansion(reading, values, document, options).run();
}

}  // namespace lamina::io::dxf
