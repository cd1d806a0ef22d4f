zetaflow_suite(kit)
add_dependencies(kit_tests zetaflow test_plugins)
target_link_libraries(kit_tests PRIVATE zetaflow_cli)

add_test(NAME generated_docs
  COMMAND ${PROJECT_SOURCE_DIR}/docs/generate.sh --check $<TARGET_FILE:zetaflow>)

# The ways in which users get zetaflow. A sanitized build is not one that they could link with.
if(ZETAFLOW_INSTALL AND NOT ZETAFLOW_SANITIZE)
  foreach(route IN ITEMS installed plugin find_package fetch_content deb)
    add_test(NAME route.${route}
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/routes.sh ${route} ${PROJECT_BINARY_DIR})
    # Each install writes its manifest into the build folder.
    set_tests_properties(route.${route} PROPERTIES
      LABELS routes SKIP_RETURN_CODE 77 RESOURCE_LOCK install_manifest)
  endforeach()
  set_tests_properties(route.fetch_content PROPERTIES RESOURCE_LOCK "" COST 300 TIMEOUT 3000)
endif()
