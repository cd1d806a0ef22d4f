if(NOT TARGET zetaflow)
  return()
endif()

zetaflow_suite(report browser.cpp)
add_dependencies(report_tests zetaflow)
set_tests_properties(report PROPERTIES LABELS browser TIMEOUT 600)
