/* The benchmark's whole processes. It is small and in C so that it adds nothing to their cost.
 *   child epanet FILE      reads a model and solves its time zero with the library in EPANET_LIB
 *   child time COMMAND...  runs a command, then prints its milliseconds and peak megabytes */
#include <dlfcn.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static int run_epanet(const char* file) {
  void* library = dlopen(getenv("EPANET_LIB"), RTLD_NOW);
  if (library == NULL) return 1;
  int (*open_model)(const char*, const char*, const char*);
  int (*open_hydraulics)(void);
  int (*initialise)(int);
  int (*run)(long*);
  *(void**)&open_model = dlsym(library, "ENopen");
  *(void**)&open_hydraulics = dlsym(library, "ENopenH");
  *(void**)&initialise = dlsym(library, "ENinitH");
  *(void**)&run = dlsym(library, "ENrunH");
  long time = 0;
  const int first_error = 100;
  return open_model(file, "/dev/null", "") >= first_error || open_hydraulics() >= first_error ||
         initialise(0) >= first_error || run(&time) >= first_error;
}

static double now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

static int time_command(char** command) {
  const double start = now_ms();
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    dup2(STDOUT_FILENO, STDERR_FILENO);
    execv(command[0], command);
    _exit(127);
  }
  int status = 1;
  struct rusage usage;
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) return 1;
  printf("%f %f\n", now_ms() - start, (double)usage.ru_maxrss / 1024);
  return 0;
}

int main(int count, char** words) {
  if (count < 3) return 2;
  return strcmp(words[1], "epanet") == 0 ? run_epanet(words[2]) : time_command(words + 2);
}
