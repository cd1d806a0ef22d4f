zetaflow_suite(components)
target_include_directories(components_tests PRIVATE ${PROJECT_SOURCE_DIR}/components)
