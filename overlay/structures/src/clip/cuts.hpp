// The two halves of clipping. Each adds its pieces feature by feature.
#pragma once

#include "zones.hpp"

#include <lamina/clip.hpp>
#include <lamina/error.hpp>

#include <algorithm>
#include <vector>

namespace lamina::detail {

inline bool keeps(Keep keep, bool is_in_zone) { return is_in_zone == (keep == Keep::inside); }

/// The connected pieces found so far.
template <class Operand>
class Cuts {
 public:
  struct Piece {
    Pieces::Source source;
    Operand shape;
  };

  Cuts(Zones<Operand> zones, Keep keep) : zones_(std::move(zones)), keep_(keep) {}

  [[nodiscard]] const Zones<Operand>& zones() const { return zones_; }
  [[nodiscard]] Keep keep() const { return keep_; }

  /// Throws if the pieces list too many zones.
  void add(Pieces::Source source, Operand shape) {
    if ((listed_zones_ += source.zones.size()) > 10'000'000 + 10 * pieces_.size()) {
      throw Error(Error::Code::limit,
                  "the pieces lie in overlapping zones more than ten million times; dissolve the "
                  "zones, or clip without splitting");
    }
    pieces_.push_back({std::move(source), std::move(shape)});
  }

  /// By feature, and within one in the order of their adding.
  [[nodiscard]] std::vector<Piece> sorted() && {
    std::ranges::stable_sort(pieces_, {}, [](const Piece& piece) { return piece.source.feature; });
    return std::move(pieces_);
  }

 private:
  Zones<Operand> zones_;
  Keep keep_;
  std::vector<Piece> pieces_;
  std::size_t listed_zones_ = 0;
};

/// For a collection of valid areas.
template <class Operand>
void cut_areas(const Operand& areas, const Options& options, Cuts<Operand>& cuts);

/// For the lines and points of any features.
template <class Operand>
void cut_paths(const Operand& features, const Options& options, Cuts<Operand>& cuts);

}  // namespace lamina::detail
