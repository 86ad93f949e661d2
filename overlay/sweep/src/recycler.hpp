#pragma once

#include <lamina/detail/arena.hpp>

namespace lamina::detail {

/// Hands out objects that never move, and takes them back for the next use.
template <class T>
class Recycler {
 public:
  explicit Recycler(Arena* arena) : chunk_(arena), full_(arena), free_(arena) {
    chunk_.reserve(16);
    free_.reserve(16);
  }

  T* take() {
    if (free_.empty()) {
      if (chunk_.size() == chunk_.capacity()) grow();
      return &chunk_.emplace_back();
    }
    T* object = free_.back();
    free_.pop_back();
    return object;
  }
  void give_back(T* object) { free_.push_back(object); }

 private:
  LAMINA_NOINLINE void grow() {
    const std::size_t size = chunk_.size();
    full_.push_back(std::exchange(chunk_, Array<T>(chunk_.get_allocator())));
    chunk_.reserve(4 * size);
  }

  Array<T> chunk_;
  Array<Array<T>> full_;
  Array<T*> free_;
};

}  // namespace lamina::detail
