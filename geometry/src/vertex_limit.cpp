#include <lamina/internal/vertex_limit.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/memory_limit.hpp>

#include <algorithm>
#include <string>

namespace lamina::detail {
namespace {

/// A plane graph has under 3 edges a vertex, so half-edges then still count in 32 bits.
constexpr std::size_t most_vertices = 700'000'000;
/// The default where the system does not tell its memory.
constexpr std::size_t blind_limit = 50'000'000;

}  // namespace

std::size_t VertexLimit::value() const {
  const auto memory = given_ == 0 ? memory_limit() : std::nullopt;
  const std::size_t limit =
      std::min(memory        ? std::max<std::size_t>(*memory / bytes_for_a_vertex_, always_allowed)
               : given_ == 0 ? blind_limit
                             : given_,
               most_vertices);
  allowed_.store(limit, std::memory_order_relaxed);
  return limit;
}

void VertexLimit::refuse() const {
  const std::size_t limit = value();
  std::string message =
      "the overlay has more than the limit of " + std::to_string(limit) + " vertices";
  if (limit == most_vertices) throw Error(Error::Code::limit, message);
  if (const auto memory = given_ == 0 ? memory_limit() : std::nullopt) {
    message += ", the default of max_vertices for the " + std::to_string(*memory / 1'000'000) +
               " MB of memory that this process can have";
  }
  throw Error(Error::Code::too_many_vertices, message);
}

}  // namespace lamina::detail
