// A released table never changes: the live ABI header against its frozen copy.
#include <doctest/doctest.h>
#include <zetaflow/abi.h>

#include <cstddef>
#include <type_traits>

// A macro that the two headers define differently stops the build here.
#undef ZETAFLOW_ABI_H
namespace frozen {
#include "tests/plugins/frozen/zetaflow/abi.h"
}

#define SAME_FIELD(type, field)                                                    \
  CHECK(offsetof(::type, field) == offsetof(frozen::type, field));                 \
  CHECK(sizeof(decltype(::type::field)) == sizeof(decltype(frozen::type::field))); \
  CHECK(std::is_floating_point_v<decltype(::type::field)> ==                       \
        std::is_floating_point_v<decltype(frozen::type::field)>)
#define SAME_SIZE(type) CHECK(sizeof(::type) == sizeof(frozen::type))
#define SAME_CODE(name) CHECK(static_cast<int>(::name) == static_cast<int>(frozen::name))

// NOLINTBEGIN(bugprone-sizeof-expression): the sizes of pointers are what is meant.
TEST_CASE("the description keeps its layout") {
  SAME_SIZE(zf_parameter);
  SAME_FIELD(zf_parameter, name);
  SAME_FIELD(zf_parameter, description);
  SAME_FIELD(zf_parameter, choices);
  SAME_FIELD(zf_parameter, minimum);
  SAME_FIELD(zf_parameter, maximum);
  SAME_FIELD(zf_parameter, default_value);
  SAME_FIELD(zf_parameter, flags);
  SAME_FIELD(zf_parameter, column_count);
  SAME_FIELD(zf_parameter, dimensions);
  SAME_SIZE(zf_value);
  SAME_FIELD(zf_value, numbers);
  SAME_FIELD(zf_value, count);
  SAME_SIZE(zf_range);
  SAME_FIELD(zf_range, name);
  SAME_FIELD(zf_range, minimum);
  SAME_FIELD(zf_range, maximum);
  SAME_SIZE(zf_example);
  SAME_FIELD(zf_example, source);
  SAME_FIELD(zf_example, inputs);
  SAME_FIELD(zf_example, expected);
  SAME_FIELD(zf_example, tolerance);
  SAME_SIZE(zf_component);
  SAME_FIELD(zf_component, id);
  SAME_FIELD(zf_component, version);
  SAME_FIELD(zf_component, title);
  SAME_FIELD(zf_component, category);
  SAME_FIELD(zf_component, source);
  SAME_FIELD(zf_component, formula);
  SAME_FIELD(zf_component, notes);
  SAME_FIELD(zf_component, parameters);
  SAME_FIELD(zf_component, parameter_count);
  SAME_FIELD(zf_component, validity);
  SAME_FIELD(zf_component, validity_count);
  SAME_FIELD(zf_component, examples);
  SAME_FIELD(zf_component, example_count);
  SAME_FIELD(zf_component, instance_size);
  SAME_FIELD(zf_component, construct);
  SAME_FIELD(zf_component, destruct);
}

TEST_CASE("the laws keep their layout") {
  SAME_SIZE(zf_fluid);
  SAME_FIELD(zf_fluid, density);
  SAME_FIELD(zf_fluid, viscosity);
  SAME_FIELD(zf_fluid, vapour_pressure);
  SAME_FIELD(zf_fluid, gravity);
  SAME_SIZE(zf_error);
  SAME_FIELD(zf_error, parameter);
  SAME_FIELD(zf_error, message);
  SAME_SIZE(zf_sheet);
  SAME_FIELD(zf_sheet, host);
  SAME_FIELD(zf_sheet, value);
  SAME_FIELD(zf_sheet, warning);
  SAME_SIZE(zf_traits);
  SAME_FIELD(zf_traits, inlet_area);
  SAME_FIELD(zf_traits, outlet_area);
  SAME_FIELD(zf_traits, minimum_flow);
  SAME_FIELD(zf_traits, maximum_flow);
  SAME_FIELD(zf_traits, typical_flow);
  SAME_FIELD(zf_traits, setting);
  SAME_FIELD(zf_traits, regulates);
  SAME_FIELD(zf_traits, passive);
  SAME_SIZE(zf_duty);
  SAME_FIELD(zf_duty, flow);
  SAME_FIELD(zf_duty, pressure_loss);
  SAME_FIELD(zf_duty, inlet_pressure);
  SAME_SIZE(zf_two_port);
  SAME_FIELD(zf_two_port, traits);
  SAME_FIELD(zf_two_port, evaluate);
  SAME_FIELD(zf_two_port, describe);
  SAME_SIZE(zf_port);
  SAME_FIELD(zf_port, name);
  SAME_FIELD(zf_port, bore);
  SAME_SIZE(zf_multi_port);
  SAME_FIELD(zf_multi_port, ports);
  SAME_FIELD(zf_multi_port, port_count);
  SAME_FIELD(zf_multi_port, evaluate);
  SAME_FIELD(zf_multi_port, describe);
}

// NOLINTEND(bugprone-sizeof-expression)

TEST_CASE("codes keep their values") {
  SAME_CODE(ZF_NUMBER);
  SAME_CODE(ZF_LENGTH);
  SAME_CODE(ZF_DIAMETER);
  SAME_CODE(ZF_ROUGHNESS);
  SAME_CODE(ZF_HEAD);
  SAME_CODE(ZF_AREA);
  SAME_CODE(ZF_ANGLE);
  SAME_CODE(ZF_FLOW);
  SAME_CODE(ZF_MASS_FLOW);
  SAME_CODE(ZF_PRESSURE);
  SAME_CODE(ZF_PRESSURE_DIFFERENCE);
  SAME_CODE(ZF_VELOCITY);
  SAME_CODE(ZF_ACCELERATION);
  SAME_CODE(ZF_DENSITY);
  SAME_CODE(ZF_VISCOSITY);
  SAME_CODE(ZF_KINEMATIC_VISCOSITY);
  SAME_CODE(ZF_TEMPERATURE);
  SAME_CODE(ZF_POWER);
  SAME_CODE(ZF_OPTIONAL);
  SAME_CODE(ZF_ABOVE_MINIMUM);
  SAME_CODE(ZF_WHOLE);
  SAME_CODE(ZF_REGULATES_NOTHING);
  SAME_CODE(ZF_REGULATES_FLOW);
  SAME_CODE(ZF_REGULATES_DOWNSTREAM_PRESSURE);
  SAME_CODE(ZF_REGULATES_UPSTREAM_PRESSURE);
}
