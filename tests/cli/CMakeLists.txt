if(NOT TARGET zetaflow)
  return()
endif()

zetaflow_suite(cli)
target_link_libraries(cli_tests PRIVATE zetaflow_cli)
add_dependencies(cli_tests zetaflow)

add_test(NAME networks COMMAND zetaflow regress ${PROJECT_SOURCE_DIR}/networks)
