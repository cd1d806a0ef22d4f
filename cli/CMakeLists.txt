find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(zetaflow ${sources})
target_include_directories(zetaflow PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(zetaflow PRIVATE zetaflow_solver fmt::fmt CLI11::CLI11)
target_compile_definitions(zetaflow PRIVATE ZETAFLOW_VERSION="${PROJECT_VERSION}")
set_target_properties(zetaflow PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(zetaflow zetaflow_components)
