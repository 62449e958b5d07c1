// Prints ecore-curves.json:  gcc record-curves.c $(pkg-config --cflags --libs ecore) && ./a.out
#include <Ecore.h>
#include <stdio.h>

#define STEPS 23

static const struct { const char *name; Ecore_Pos_Map map; double factors[4]; } curves[] = {
  {"linear", ECORE_POS_MAP_LINEAR},
  {"accelerate", ECORE_POS_MAP_ACCELERATE},
  {"decelerate", ECORE_POS_MAP_DECELERATE},
  {"sinusoidal", ECORE_POS_MAP_SINUSOIDAL},
#define POWERS(name, map) {name, map, {0}}, {name, map, {1}}, {name, map, {2.5}}, {name, map, {-1.5}}
  POWERS("accelerate-factor", ECORE_POS_MAP_ACCELERATE_FACTOR),
  POWERS("decelerate-factor", ECORE_POS_MAP_DECELERATE_FACTOR),
  POWERS("sinusoidal-factor", ECORE_POS_MAP_SINUSOIDAL_FACTOR),
#define PAIRS(name, map) {name, map, {1, 0}}, {name, map, {0, 2}}, {name, map, {1.8, 3.7}}, {name, map, {0.5, 12}}
  PAIRS("divisor-interp", ECORE_POS_MAP_DIVISOR_INTERP),
  PAIRS("bounce", ECORE_POS_MAP_BOUNCE),
  PAIRS("spring", ECORE_POS_MAP_SPRING),
  {"cubic-bezier", ECORE_POS_MAP_CUBIC_BEZIER, {0.25, 0.1, 0.25, 1}},
  {"cubic-bezier", ECORE_POS_MAP_CUBIC_BEZIER, {0.68, -0.55, 0.27, 1.55}},
  {"cubic-bezier", ECORE_POS_MAP_CUBIC_BEZIER, {1, 0, 0, 1}},
  {"cubic-bezier", ECORE_POS_MAP_CUBIC_BEZIER, {1, 0, 0, 0}},
  {"cubic-bezier", ECORE_POS_MAP_CUBIC_BEZIER, {0, 0, 0.58, 1}},
};

int main(void) {
  for (unsigned i = 0; i < sizeof curves / sizeof *curves; i++) {
    double *f = (double *)curves[i].factors;
    printf("%c{\"map\": \"%s\", \"factors\": [%g, %g, %g, %g], \"values\": [", i ? ',' : '[', curves[i].name, f[0], f[1], f[2], f[3]);
    for (int step = 0; step <= STEPS; step++)
      printf("%s%.5f", step ? ", " : "", ecore_animator_pos_map_n((double)step / STEPS, curves[i].map, 4, f));
    puts("]}");
  }
  puts("]");
}
