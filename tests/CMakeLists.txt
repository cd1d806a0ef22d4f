find_package(doctest REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(test_support
  PUBLIC zetaflow_solver doctest::doctest fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(test_support PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  ZETAFLOW_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  ZETAFLOW_BINARY_DIR="${PROJECT_BINARY_DIR}")
# Tests spend their time in the libraries, so optimising them only slows the build.
target_compile_options(test_support PUBLIC -O0)

# zetaflow_suite(NAME) makes the *_test.cpp files of this folder the doctest program NAME_tests.
function(zetaflow_suite name)
  file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
  add_executable(${name}_tests ${sources} ${ARGN})
  target_link_libraries(${name}_tests PRIVATE test_support)
  add_dependencies(${name}_tests zetaflow_components)
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list_file IN LISTS folders)
  cmake_path(GET list_file PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
