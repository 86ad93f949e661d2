#include <lamina/file.hpp>

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <iterator>
#include <random>

namespace lamina::test {
namespace {

/// A new folder, with the file `target`, which holds "old".
struct FolderWithFile {
  FolderWithFile() {
    std::filesystem::create_directory(folder);
    std::ofstream(target) << "old";
  }
  ~FolderWithFile() { std::filesystem::remove_all(folder); }

  [[nodiscard]] std::ptrdiff_t file_count() const {
    return std::distance(std::filesystem::directory_iterator(folder), {});
  }
  static std::string text_of(const std::filesystem::path& path) {
    std::ifstream file(path);
    return {std::istreambuf_iterator<char>(file), {}};
  }
  static void put(const std::filesystem::path& path, const char* text) {
    write_file(path, [&](std::ostream& out) { out << text; });
  }

  std::filesystem::path folder = std::filesystem::temp_directory_path() /
                                 ("lamina-files-" + std::to_string(std::random_device()()));
  std::filesystem::path target = folder / "target";
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(a_writer_that_throws_leaves_the_old_file_alone, FolderWithFile) {
  const auto fails = [](std::ostream& out) {
    out << std::string(200'000, 'x');
    throw Error(Error::Code::limit, "too much");
  };
  BOOST_CHECK_THROW(write_file(target, fails), Error);
  BOOST_CHECK_THROW(write_file(folder / "new", fails), Error);
  BOOST_TEST(text_of(target) == "old");
  BOOST_TEST(file_count() == 1);
  put(target, "new");
  BOOST_TEST(text_of(target) == "new");
  BOOST_TEST(file_count() == 1);
}

BOOST_FIXTURE_TEST_CASE(a_file_error_has_the_reason, FolderWithFile) {
  const auto has = [](std::errc reason) {
    return [reason](const FileError& error) {
      return error.code() == Error::Code::io && error.reason() == reason;
    };
  };
  BOOST_CHECK_EXCEPTION(put(folder, "new"), FileError, has(std::errc::is_a_directory));
  BOOST_CHECK_EXCEPTION(check_writable(folder / "absent" / "new"), FileError,
                        has(std::errc::no_such_file_or_directory));
}

#ifndef _WIN32  // Links need a privilege there.
BOOST_FIXTURE_TEST_CASE(a_written_file_keeps_its_mode_and_its_links, FolderWithFile) {
  namespace fs = std::filesystem;
  const fs::perms mode = fs::perms::owner_all | fs::perms::group_read;
  fs::permissions(target, mode);
  fs::create_symlink("target", folder / "soft");
  put(folder / "soft", "longer");
  BOOST_TEST(text_of(target) == "longer");

  fs::create_hard_link(target, folder / "hard");
  for (const char* text : {"longer still", "short"}) {
    put(folder / "soft", text);
    BOOST_TEST(text_of(folder / "hard") == text);
  }
  BOOST_TEST(fs::is_symlink(folder / "soft"));
  BOOST_CHECK(fs::status(target).permissions() == mode);

  fs::create_symlink("loop", folder / "loop");
  BOOST_CHECK_THROW(put(folder / "loop", "new"), FileError);
}
#endif

}  // namespace lamina::test
