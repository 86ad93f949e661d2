#include "crowded_vertices.hpp"

#include <algorithm>

namespace lamina::detail {

void Crowding::reach_from_column(const Point& point, bool is_site) {
  const bool is_first = !has_last_;
  file_last();
  if (!is_first && !(point.x() - last_x_ > very_near_)) {
    column_.is_plain = false;
    column_.is_upright =
        column_.is_upright && (upright_at_ != nullptr ? compare(*upright_at_, point, x_axis) == 0
                                                      : is_last_x_exact_ && point.x() == last_x_ &&
                                                            excess(point, x_axis) == Excess::none);
  } else {
    if (is_first) {
      first_x_ = point.x();
    } else if (first_.members.empty()) {
      std::swap(first_, column_);
    }
    close(column_);
    upright_at_ = is_site ? &point : nullptr;
    column_.is_plain = !is_first;
  }
  if (steep_until_ != -infinity && !(point.x() - steep_until_ > very_near_)) {
    column_.is_by_steep_edge = true;
    column_.is_plain = false;
  }
  last_ = {point.y(), none};
  has_last_ = true;
}

void Crowding::file_last() {
  if (!std::exchange(has_last_, false)) return;
  column_.members.push_back(last_);
  if (std::exchange(is_last_by_edge_, false)) mark(last_);
}

void Crowding::append_columns(Crowding& next) {
  file_last();
  Column& head = next.first_.members.empty() ? next.column_ : next.first_;
  if (next.first_x_ - last_x_ > very_near_) {
    close(column_);
    std::swap(column_, head);
  } else {
    column_.members.insert(column_.members.end(), head.members.begin(), head.members.end());
    column_.is_upright = false;
    column_.has_vertical_edge |= head.has_vertical_edge;
    column_.is_by_steep_edge |= head.is_by_steep_edge;
  }
  if (&head != &next.column_) {
    close(column_);
    std::swap(column_, next.column_);
  }
  last_x_ = next.last_x_;
}

const Array<std::uint32_t>& Crowding::finish() {
  file_last();
  close(first_);
  close(column_);
  return crowded_;
}

void Crowding::close(Column& column) {
  Array<Member>& members = column.members;
  if (column.is_by_steep_edge || (column.has_vertical_edge && !column.is_upright)) {
    for (const Member& member : members) mark(member);
  } else {
    if (!column.is_upright) std::ranges::sort(members, {}, &Member::y);
    for (std::size_t i = 1; i < members.size(); ++i) {
      if (members[i].y - members[i - 1].y > fairly_near_) continue;
      mark(members[i - 1]);
      mark(members[i]);
    }
  }
  members.clear();
  column.is_upright = true;
  column.has_vertical_edge = column.is_by_steep_edge = false;
}

void Crowding::mark(const Member& member) {
  if (member.vertex != none) crowded_.push_back(member.vertex);
}

}  // namespace lamina::detail
