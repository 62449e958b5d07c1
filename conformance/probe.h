/* Both probes share this virtual clock, and these ways to report. */
#include <Ecore.h>
#include <Efreet.h>
#include <signal.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static long now = 1000000000, frame = 17000; /* microseconds */
static unsigned random_state = 1;
static FILE *out;

/* These two replace libc's, so that EFL runs on our time and our random numbers. */
int clock_gettime(clockid_t id, struct timespec *t)
{
   if (id != CLOCK_MONOTONIC) return syscall(SYS_clock_gettime, id, t);
   t->tv_sec = now / 1000000;
   t->tv_nsec = now % 1000000 * 1000;
   return 0;
}

int rand(void) { return rand_r(&random_state); }

static void print_string(const char *s)
{
   fputc('"', out);
   for (; s && *s; s++)
     if (*s == '"' || *s == '\\') fprintf(out, "\\%c", *s);
     else if ((unsigned char)*s < 32) fprintf(out, "\\u%04x", *s);
     else fputc(*s, out);
   fputc('"', out);
}

/* Writes a rectangle of a canvas as red, green, blue and alpha. A row of the canvas has `stride` pixels. */
static void save_pixels(const char *path, const unsigned *corner, int stride, int w, int h)
{
   FILE *f = fopen(path, "wb");
   for (int y = 0; y < h; y++)
     for (int x = 0; x < w; x++)
       {
          unsigned p = corner[y * stride + x];
          fwrite((unsigned char[]){ p >> 16, p >> 8, p, 255 }, 4, 1, f);
       }
   fclose(f);
}

/* Call this before any of EFL is started. */
static void start_probe(void)
{
   /* Scripts may print; keep that out of our output. */
   out = fdopen(dup(1), "w");
   dup2(2, 1);
   if (getenv("PROBE_FRAME")) frame = lround(atof(getenv("PROBE_FRAME")) * 1e6);
   if (getenv("PROBE_SEED")) random_state = atoi(getenv("PROBE_SEED"));

   ecore_app_no_system_modules();
   efreet_cache_disable(); /* or EFL starts a daemon */
   signal(SIGALRM, SIG_DFL);
}
