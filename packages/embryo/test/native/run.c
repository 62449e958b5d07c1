/* Runs main() of an AMX file on EFL's own VM. */
#include <Eina.h>
#include <Embryo.h>
#include <stdio.h>

/* A script's printf() goes to EFL's log. */
static void print(const Eina_Log_Domain *domain, Eina_Log_Level level, const char *file, const char *function, int line,
                  const char *format, void *data, va_list values) {
  vprintf(format, values);
}

int main(int argc, char **argv) {
  embryo_init();
  eina_log_domain_level_set("embryo", EINA_LOG_LEVEL_INFO);
  eina_log_print_cb_set(print, NULL);
  Embryo_Program *program = argc == 2 ? embryo_program_load(argv[1]) : NULL;
  if (!program) return 1;
  embryo_program_vm_push(program);
  embryo_program_max_cycle_run_set(program, 5000000);
  if (embryo_program_run(program, EMBRYO_FUNCTION_MAIN) != EMBRYO_PROGRAM_OK) printf("(stopped)\n");
  return 0;
}
