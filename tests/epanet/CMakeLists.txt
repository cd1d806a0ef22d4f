zetaflow_suite(epanet)

if(TARGET zetaflow)
  add_dependencies(epanet_tests zetaflow)
  add_test(NAME epanet_public_models
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/compare_public_models.sh
            $<TARGET_FILE:zetaflow> ${PROJECT_SOURCE_DIR}/../shared/epanet)
  set_tests_properties(epanet_public_models PROPERTIES SKIP_RETURN_CODE 77)
endif()
