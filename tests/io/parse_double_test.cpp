#include "common/parse_double.hpp"

#include <boost/test/unit_test.hpp>

#include <bit>
#include <cstdint>
#include <string>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(a_literal_gives_its_nearest_double_and_its_end) {
  constexpr double untouched = 7;
  struct Literal {
    std::string text;
    std::string rest;
    double value;
    std::errc error{};
  };
  const Literal literals[] = {{"0.1", ",5", 0.1},
                              {"-.5", ".5", -0.5},
                              {"-0.", "", -0.0},
                              {"12.5E+1", " 3", 125},
                              {"1", "e", 1},
                              {"1.5", "e-x", 1.5},
                              {"0", "x1p3", 0},
                              {"0e99999999999999999999", "", 0},
                              {"9007199254740993.0", "", 0x1p53},  // A tie goes to even.
                              {"9007199254740993." + std::string(900, '0') + "1", "", 0x1p53 + 2},
                              {"0." + std::string(400, '0') + "1e401", "", 1},
                              {"2.5e-324", "", 0x1p-1074},
                              {"1.7976931348623158e308", "", 0x1.fffffffffffffp1023},
                              {"2.4e-324", "", untouched, std::errc::result_out_of_range},
                              {"-1.8e308", "", untouched, std::errc::result_out_of_range},
                              {"", "-.e1", untouched, std::errc::invalid_argument},
                              {"", "+1", untouched, std::errc::invalid_argument},
                              {"", "", untouched, std::errc::invalid_argument}};
  for (const Literal& literal : literals) {
    const std::string text = literal.text + literal.rest;
    double value = untouched;
    const auto [end, error] = io::parse_double(text.data(), text.data() + text.size(), value);
    BOOST_CHECK_MESSAGE(
        end == literal.rest && error == literal.error &&
            std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(literal.value),
        text);
  }
}

}  // namespace lamina::test
