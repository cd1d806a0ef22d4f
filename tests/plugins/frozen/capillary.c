/* A plugin in plain C, built against the copy of abi.h beside it. That copy is revision 1 as it was
 * released, and is never edited: this plugin stands for all that were built from it. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "zetaflow/abi.h"

static const double pi = 3.14159265358979323846;

typedef struct {
  double area;
  double shape; /* 128 L / (pi D^4) */
} Capillary;

static int construct(void* instance, const zf_value* values, zf_error* error) {
  const double diameter = values[0].numbers[0], length = values[1].numbers[0];
  Capillary* self = instance;
  if (length < diameter) {
    snprintf(error->parameter, sizeof error->parameter, "length");
    snprintf(error->message, sizeof error->message, "it is shorter than its bore; use an orifice");
    return 1;
  }
  self->area = pi / 4 * diameter * diameter;
  self->shape = 128 * length / (pi * diameter * diameter * diameter * diameter);
  return 0;
}

static void traits(const void* instance, zf_traits* out) {
  out->inlet_area = out->outlet_area = ((const Capillary*)instance)->area;
}

static int evaluate(size_t count, const void* const* instances, const zf_fluid* fluid,
                    const double* flows, double* losses, double* slopes, zf_error* error) {
  (void)error;
  for (size_t i = 0; i < count; ++i) {
    slopes[i] = fluid->viscosity * ((const Capillary*)instances[i])->shape;
    losses[i] = slopes[i] * flows[i];
  }
  return 0;
}

static const zf_parameter parameters[] = {
    {"diameter", "Bore", NULL, 0, INFINITY, NAN, ZF_ABOVE_MINIMUM, 0, {ZF_DIAMETER}},
    {"length", "Length", NULL, 0, INFINITY, NAN, ZF_ABOVE_MINIMUM, 0, {ZF_LENGTH}},
};
static const zf_range validity[] = {{"reynolds", 0, 2000}};
static const zf_example examples[] = {
    {"32 mu L w / D^2 at 1 m/s",
     "flow=7.853981634e-7m3/s diameter=1mm length=1m density=1000kg/m3 viscosity=1cP",
     "pressure_loss=32kPa", 1e-8}};

static const zf_component component = {
    .id = "acme.capillary",
    .version = "1.0",
    .title = "Capillary tube",
    .category = "pipe",
    .source = "The Hagen-Poiseuille law",
    .formula = "dP = 128 mu L Q / (pi D^4)",
    .parameters = parameters,
    .parameter_count = 2,
    .validity = validity,
    .validity_count = 1,
    .examples = examples,
    .example_count = 1,
    .instance_size = sizeof(Capillary),
    .construct = construct,
};
static const zf_two_port law = {.traits = traits, .evaluate = evaluate};

const void* zetaflow_plugin_table(const char* name, uint32_t revision) {
  if (revision != ZF_REVISION) return NULL;
  if (strcmp(name, ZF_COMPONENT) == 0) return &component;
  return strcmp(name, ZF_TWO_PORT) == 0 ? &law : NULL;
}
