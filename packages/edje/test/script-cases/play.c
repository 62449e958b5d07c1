/* Plays the group "main" of an .edj on EFL, and prints what its script says. See ../script.test.js. */
#include <Ecore.h>
#include <Ecore_Evas.h>
#include <Edje.h>
#include <stdio.h>

static void hear(void *data, Evas_Object *edje, const char *emission, const char *source) {
  puts(emission);
}

static void send_back(void *data, Evas_Object *edje, Edje_Message_Type type, int id, void *message) {
  edje_object_message_send(edje, type, id, message);
}

static Eina_Bool stop(void *data) {
  ecore_main_loop_quit();
  return EINA_FALSE;
}

int main(int argc, char **argv) {
  ecore_app_no_system_modules();
  ecore_evas_init();
  edje_init();
  Evas_Object *edje = edje_object_add(ecore_evas_get(ecore_evas_buffer_new(200, 100)));
  if (argc != 2 || !edje_object_file_set(edje, argv[1], "main")) return 1;
  evas_object_resize(edje, 200, 100);
  edje_object_signal_callback_add(edje, "*", "said", hear, NULL);
  edje_object_message_handler_set(edje, send_back, NULL);
  ecore_loop_time_set(ecore_time_get());
  ecore_timer_add(1.5, stop, NULL);
  ecore_main_loop_begin();
  return 0;
}
