#include "interpreter.hpp"

#include "conversions.hpp"

#include <exception>

namespace lamina::python {
namespace {

constexpr std::chrono::milliseconds polling_interval{20};

/// Before 3.14, an interpreter that is exiting ends any daemon thread that wants the GIL, by
/// unwinding its stack. That would abort the process, so such a thread sleeps here instead.
template <class Step>
auto or_sleep_for_ever(Step step) {
  struct Bed {
    bool unwinding = true;
    ~Bed() {
      while (unwinding) std::this_thread::sleep_for(std::chrono::hours(1));
    }
  } bed;
  const auto result = step();
  bed.unwinding = false;
  return result;
}

void take_gil(PyThreadState* thread) {
  or_sleep_for_ever([&] {
    PyEval_RestoreThread(thread);
    return true;
  });
}

/// Whether a progress callback lets the work go on, or nothing if it raised.
std::optional<bool> ask(nb::handle progress, double share) {
  PyObject* const answer =
      or_sleep_for_ever([&] { return PyObject_CallFunction(progress.ptr(), "d", share); });
  if (answer == nullptr) return std::nullopt;
  const nb::object owned = nb::steal(answer);
  const int is_true = owned.is_none() ? 1 : PyObject_IsTrue(answer);
  return is_true < 0 ? std::nullopt : std::optional(is_true != 0);
}

void raise_as_python(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const nb::object exception =
        call_support("error", nb::make_tuple(static_cast<int>(error.code()), text(error.what())));
    PyErr_SetObject(exception.type().ptr(), exception.ptr());
  }
}

}  // namespace

nb::object call_support(const char* name, const nb::tuple& arguments) {
  static const nb::handle support = nb::module_::import_("lamina._support").release();
  const nb::object function = support.attr(name);
  PyObject* const result =
      or_sleep_for_ever([&] { return PyObject_CallObject(function.ptr(), arguments.ptr()); });
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

void refuse(const std::string& message) { throw Error(Error::Code::invalid_argument, message); }

void warn(std::span<const std::string> warnings) {
  for (const std::string& warning : warnings) call_support("warn", nb::make_tuple(text(warning)));
}

void translate_errors() {
  call_support("fraction", nb::make_tuple(0, 1));  // Imports the module while no thread can race.
  nb::register_exception_translator(raise_as_python);
}

Call::Call(const nb::dict& keywords) {
  options_.progress = [this](double share) { return goes_on(share); };
  for (const auto [key, value] : keywords) {
    const auto name = nb::cast<std::string>(key);
    if (name == "fill") {
      options_.fill = to_fill(value);
    } else if (name == "contacts") {
      options_.contacts = static_cast<bool>(nb::bool_(value));
    } else if (name == "threads") {
      options_.threads = to_count(value, "threads");
    } else if (name == "max_vertices") {
      options_.max_vertices = to_count(value, "max_vertices");
    } else if (name == "progress") {
      if (!value.is_none()) progress_ = nb::borrow(value);
    } else if (name != "ignore_crs") {  // The package has seen to that.
      throw nb::type_error(("unexpected keyword argument '" + name + "'").c_str());
    }
  }
}

void Call::run_unlocked(const std::function<void()>& work) {
  std::exception_ptr thrown;
  thread_ = PyEval_SaveThread();
  try {
    work();
  } catch (const std::exception&) {
    thrown = std::current_exception();
  }
  take_gil(thread_);
  if (raised_) throw nb::python_error();
  if (thrown) std::rethrow_exception(thrown);
  const RoundingCounts lost = std::exchange(counts_, {});
  if (lost.vanished_parts + lost.vanished_holes + lost.collapsed_lines + lost.flattened > 0) {
    call_support("warn_of_rounding", nb::make_tuple(lost.vanished_parts, lost.vanished_holes,
                                                    lost.collapsed_lines, lost.flattened));
  }
}

void Call::poll() {
  if (!goes_on(std::nullopt)) throw Error(Error::Code::cancelled, "the operation was cancelled");
}

bool Call::goes_on(std::optional<double> share) {
  if (raised_) return false;
  const bool reports = share && progress_.is_valid();
  if (!reports && Clock::now() - last_poll_ < polling_interval) return true;
  take_gil(thread_);
  std::optional<bool> answer;
  if (PyErr_CheckSignals() == 0) answer = reports ? ask(progress_, *share) : true;
  thread_ = PyEval_SaveThread();
  last_poll_ = Clock::now();
  raised_ = !answer;
  return answer.value_or(false);
}

Turn::Turn(Turnstile& turnstile) : turnstile_(turnstile) {
  if (turnstile.user == std::this_thread::get_id()) {
    refuse("the object is in the middle of another call on this thread");
  }
  if (!turnstile.mutex.try_lock()) {
    Call call;
    call.run_unlocked([&] {
      while (!turnstile.mutex.try_lock_for(polling_interval)) call.poll();
    });
  }
  turnstile.user = std::this_thread::get_id();
}

Turn::~Turn() {
  turnstile_.user = std::thread::id();
  turnstile_.mutex.unlock();
}

}  // namespace lamina::python
