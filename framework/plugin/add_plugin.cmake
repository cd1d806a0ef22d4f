# zetaflow_add_plugin(ID SOURCE...) builds the component ID as the library ID.so, in a target named ID.
function(zetaflow_add_plugin id)
  add_library(${id} MODULE ${ARGN})
  target_link_libraries(${id} PRIVATE zetaflow::plugin)
  set_target_properties(${id} PROPERTIES
    PREFIX ""
    C_VISIBILITY_PRESET hidden
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
endfunction()
