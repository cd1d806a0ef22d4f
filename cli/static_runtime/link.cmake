# Loading the C++ runtime, fmt and yaml-cpp takes longer than solving a town, so the program and its
# components carry what they use of them. Each has its own copy: nothing of C++ crosses the ABI.
find_library(ZETAFLOW_YAML_ARCHIVE libyaml-cpp.a)
if(NOT (ZETAFLOW_YAML_ARCHIVE AND fmt_VERSION_MAJOR EQUAL 9 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU))
  message(STATUS "The static runtime needs GCC, fmt 9 and libyaml-cpp.a; using shared libraries")
  return()
endif()

target_sources(zetaflow PRIVATE ${CMAKE_CURRENT_LIST_DIR}/fmt_library.cpp)
# The objects that every solve runs are laid side by side, so that fewer pages are mapped.
set(zetaflow_cli_first "([a-z_]+\\.cpp|output/|results/|commands/solve)")
set(zetaflow_solver_first "([a-z_]+\\.cpp|prepare/|newton/|linear/|results/)")
set(zetaflow_framework_first "(formats/epanet/|network/|plugin/|text/|physics/(unit|number))")
foreach(library IN ITEMS zetaflow_cli zetaflow_solver zetaflow_framework)
  target_link_libraries(zetaflow PRIVATE
    "$<FILTER:$<TARGET_OBJECTS:${library}>,INCLUDE,\\.dir[./]+${${library}_first}>")
endforeach()
# In this order the archive comes before the shared library, which is then not needed.
target_link_libraries(zetaflow PRIVATE
  zetaflow_cli zetaflow_solver zetaflow_framework ${ZETAFLOW_YAML_ARCHIVE})

get_target_property(components zetaflow_components MANUALLY_ADDED_DEPENDENCIES)
foreach(target IN ITEMS zetaflow ${components})
  target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc
    LINKER:--as-needed,--gc-sections,--exclude-libs,ALL)
endforeach()
