zetaflow_suite(formats reading.cpp)
add_dependencies(formats_tests zetaflow)
