#include "framework/physics/pipe_mass.hpp"

#include <map>

namespace zetaflow {

double steel_mass(const PipeSize& size) {
  // Outside diameters in mm by NPS: ASME B36.10M, as tabulated in fluids.piping (fluids 1.0.22).
  static const std::map<double, double> outside_diameters{
      {0.125, 10.3}, {0.25, 13.7}, {0.375, 17.1}, {0.5, 21.3}, {0.75, 26.7}, {1, 33.4},
      {1.25, 42.2},  {1.5, 48.3},  {2, 60.3},     {2.5, 73},   {3, 88.9},    {3.5, 101.6},
      {4, 114.3},    {5, 141.3},   {6, 168.3},    {8, 219.1},  {10, 273},    {12, 323.8},
      {14, 355.6},   {16, 406.4},  {18, 457},     {20, 508},   {22, 559},    {24, 610},
      {26, 660},     {28, 711},    {30, 762},     {32, 813},   {34, 864},    {36, 914},
      {38, 965},     {40, 1016},   {42, 1067},    {44, 1118},  {46, 1168},   {48, 1219}};
  const double outside = outside_diameters.at(size.nps);
  const double wall = (outside - size.bore * 1e3) / 2;
  // The same standard's plain-end mass, as widely quoted: steel of 7850 kg/m³.
  return 0.0246615 * (outside - wall) * wall;
}

}  // namespace zetaflow
